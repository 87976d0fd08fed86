import type { Change } from '../shapes'

/** A number is a place in a list, from 0. */
type Difference = Pick<Change, 'before' | 'after'> & { path: (string | number)[] }

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null

/** A list of plain values, such as languages or permissions, reads best as a whole. */
const hasParts = (value: unknown): value is object =>
  isNested(value) && (!Array.isArray(value) || value.some(isNested))

function plain(value: unknown): Change['before'] {
  if (Array.isArray(value)) return value.join(', ') || null
  return value === undefined || value === '' ? null : (value as Change['before'])
}

/** The places at which two values differ, down to plain values. */
export function flattenChanges(before: unknown, after: unknown, path: Difference['path'] = []): Difference[] {
  const [old, now] = [before, after].map((value) => (hasParts(value) ? null : plain(value)))
  const own = old === now ? [] : [{ path, before: old ?? null, after: now ?? null }]
  const [oldParts, newParts] = [before, after].map(
    (value) => new Map(hasParts(value) ? Object.entries(value) : []),
  )
  const isList = Array.isArray(before) || Array.isArray(after)
  const keys = new Set([...(oldParts?.keys() ?? []), ...(newParts?.keys() ?? [])])
  return [
    ...own,
    ...[...keys].flatMap((key) =>
      flattenChanges(oldParts?.get(key), newParts?.get(key), [
        ...path,
        isList && /^\d+$/.test(key) ? Number(key) : key,
      ]),
    ),
  ]
}
