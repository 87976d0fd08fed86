/** A word of a search, and what it may have been meant to be. */
export interface SearchWord {
  word: string
  corrections: string[]
}

/** The terms of the index from `low` to `high`, both included. */
export interface TermRange {
  low: string
  high: string
}

/** What a term that is no word begins with. */
export const MARKS = { category: '#', brand: '=', option: '+', band: '^' }

export const FLAGS = { all: '!all', active: '!active', featured: '!featured', stocked: '!stocked' }

/** How short the title is, from 0 to 7, as one term for each binary digit. */
export const BREVITY = ['~4', '~2', '~1']

export const exactly = (term: string): TermRange => ({ low: term, high: term })

export const beginningWith = (start: string): TermRange => ({ low: start, high: `${start}\u{10ffff}` })

/** As `search_terms` in the database. */
const termOf = (word: string) => (/^\d{8,}$/.test(word) ? `$${word}` : /\d/.test(word) ? `%${word}` : word)

/** A single character begins too many words to mean any of them. */
export const rangesOf = ({ word, corrections }: SearchWord): TermRange[] =>
  [word, ...corrections].map((spelling) => (spelling.length > 1 ? beginningWith : exactly)(termOf(spelling)))
