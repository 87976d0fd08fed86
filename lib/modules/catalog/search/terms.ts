/** A word of a search, and what it may have been meant to be. */
export interface Term {
  word: string
  corrections: string[]
}

/** Text as one lexeme of a `tsquery`, whatever it holds. */
export const lexeme = (text: string) => `'${text.replace(/['\\]/g, '$&$&')}'`

export const anyOf = (parts: string[]) => `(${parts.join(' | ')})`

export const allOf = (parts: string[]) => parts.join(' & ')

/** A single character begins too many words to mean any of them. */
const asPrefix = (word: string) => (word.length > 1 ? `${lexeme(word)}:*` : lexeme(word))

/** The queries that find products and rank them: by whole words, by every term, by any term. */
export function termQueries(terms: Term[]) {
  if (terms.length === 0) return undefined
  const loose = terms.map(({ word, corrections }) => anyOf([word, ...corrections].map(asPrefix)))
  return {
    whole: allOf(terms.map(({ word, corrections }) => anyOf([word, ...corrections].map(lexeme)))),
    every: allOf(loose),
    any: anyOf(loose),
  }
}
