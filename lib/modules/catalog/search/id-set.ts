/**
 * A set of product ids as the index stores it: for each segment of 4,096 ids, one bit for each, the lowest id
 * first. A segment that has none is left out.
 */
export type IdSet = ReadonlyMap<number, bigint>

export const SEGMENT_SIZE = 4096
const DIGITS = SEGMENT_SIZE / 4
const BITS_IN_DIGIT = new Uint8Array(128)
for (let value = 0; value < 16; value++)
  BITS_IN_DIGIT[value.toString(16).charCodeAt(0)] = value.toString(2).replaceAll('0', '').length

export const NO_IDS: IdSet = new Map()

function mapSegments(ids: IdSet, change: (bits: bigint, segment: number) => bigint): IdSet {
  const changed = [...ids].map(([segment, bits]) => [segment, change(bits, segment)] as const)
  return new Map(changed.filter(([, bits]) => bits !== 0n))
}

export const intersection = (first: IdSet, ...others: IdSet[]) =>
  mapSegments(first, (bits, segment) =>
    others.reduce((kept, other) => kept & (other.get(segment) ?? 0n), bits),
  )

export const difference = (ids: IdSet, other: IdSet) =>
  mapSegments(ids, (bits, segment) => bits & ~(other.get(segment) ?? 0n))

export function union(sets: IdSet[]): IdSet {
  const all = new Map<number, bigint>()
  for (const ids of sets) for (const [segment, bits] of ids) all.set(segment, bits | (all.get(segment) ?? 0n))
  return all
}

/** From runs of 64 ids, each given by its number and its bits. */
export function fromRuns(runs: [run: number, bits: string][]): IdSet {
  const ids = new Map<number, bigint>()
  for (const [run, bits] of runs) {
    const segment = Math.floor(run / 64)
    ids.set(segment, (ids.get(segment) ?? 0n) | (BigInt(`0x${bits}`) << BigInt((63 - (run % 64)) * 64)))
  }
  return ids
}

function countBits(bits: bigint): number {
  const digits = bits.toString(16)
  let count = 0
  for (let at = 0; at < digits.length; at++) count += BITS_IN_DIGIT[digits.charCodeAt(at)] ?? 0
  return count
}

export const sizeOf = (ids: IdSet) => [...ids.values()].reduce((sum, bits) => sum + countBits(bits), 0)

function idsInSegment(segment: number, bits: bigint): number[] {
  const digits = bits.toString(2)
  const first = (segment + 1) * SEGMENT_SIZE - digits.length
  const ids: number[] = []
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1)) ids.push(first + at)
  return ids
}

/** A slice of the ids, the highest first. */
export function highestIds(ids: IdSet, skip = 0, limit = Number.POSITIVE_INFINITY): number[] {
  const found: number[] = []
  let ahead = skip
  for (const [segment, bits] of [...ids].sort(([a], [b]) => b - a)) {
    if (found.length >= limit) break
    const count = countBits(bits)
    if (ahead < count) found.push(...idsInSegment(segment, bits).reverse().slice(Math.max(ahead, 0)))
    ahead -= count
  }
  return found.slice(0, limit)
}

/** A slice of the ids, those in the first of `preferences` before the others, and so on within both. */
export function preferredIds(ids: IdSet, preferences: IdSet[], skip: number, limit: number): number[] {
  const [preference, ...lesser] = preferences
  if (!preference || ids.size === 0) return highestIds(ids, skip, limit)
  const preferred = intersection(ids, preference)
  const count = sizeOf(preferred)
  const page = skip < count ? preferredIds(preferred, lesser, skip, limit) : []
  if (page.length === limit) return page
  const rest = difference(ids, preference)
  return [...page, ...preferredIds(rest, lesser, Math.max(skip - count, 0), limit - page.length)]
}

/** The set as one PostgreSQL bit string, which covers the ids from `first` up to but not including `end`. */
export function asMask(ids: IdSet) {
  const segments = ids.size > 0 ? [...ids.keys()] : [0]
  const [lowest, highest] = [Math.min(...segments), Math.max(...segments)]
  let bits = 'x'
  for (let segment = lowest; segment <= highest; segment++)
    bits += (ids.get(segment) ?? 0n).toString(16).padStart(DIGITS, '0')
  return { bits, first: lowest * SEGMENT_SIZE, end: (highest + 1) * SEGMENT_SIZE }
}
