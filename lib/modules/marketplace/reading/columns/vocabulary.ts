import { foldText } from '@/lib/i18n/slugs'

/** A header's words, whatever its case, accents, punctuation or `g:` prefix. */
export const headerWords = (header: string) =>
  foldText(header)
    .replace(/^\s*g:/, '')
    .replaceAll('%', ' percent ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)

export const headerKey = (header: string) => headerWords(header).join('')

export interface Meaning {
  /** Null for a column that is known to be of no use. */
  field: string | null
  /** Of several columns for one field, the lowest is taken. */
  rank: number
}

export type Vocabulary = Map<string, Meaning>

/** From each field's headers, separated by commas, the most telling first. Those under `ignored` mean nothing. */
export function vocabulary(headers: Record<string, string>): Vocabulary {
  const meanings: Vocabulary = new Map()
  for (const [field, list] of Object.entries(headers))
    for (const [rank, header] of list.split(',').entries())
      meanings.set(headerKey(header), { field: field === 'ignored' ? null : field, rank })
  return meanings
}
