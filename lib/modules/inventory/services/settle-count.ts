import { sum } from '@/lib/money/amounts'
import { DEFAULT_LOCATION } from '../shapes'
import type { Holding } from './read-in-bulk'

export interface StockCount {
  variantId: number
  /** Without one, the quantity is the item's total. */
  location?: string
  quantity: number
}

export interface CountResult {
  before: number
  after: number
  problem?: 'reserved' | 'untracked' | 'other_locations'
}

type Levels = Holding['levels']

const levelAt = (levels: Levels, location: string) => levels.find((level) => level.location === location)

function setLevel(levels: Levels, location: string, quantity: number): CountResult {
  const level = levelAt(levels, location)
  const [before, after] = [level?.quantity ?? 0, Math.max(quantity, level?.reserved ?? 0)]
  if (level) level.quantity = after
  else levels.push({ location, quantity: after, reserved: 0 })
  return after === quantity ? { before, after } : { before, after, problem: 'reserved' }
}

/** Changes one item's `levels` to come as near to the count as its reservations and other locations allow. */
export function settleCount(levels: Levels, { location, quantity }: StockCount): CountResult {
  if (location) return setLevel(levels, location, quantity)
  const before = sum(levels.map((level) => level.quantity))
  if (before === quantity) return { before, after: before }
  if (levels.length <= 1) return setLevel(levels, levels[0]?.location ?? DEFAULT_LOCATION, quantity)
  const main = levelAt(levels, DEFAULT_LOCATION)
  const elsewhere = before - (main?.quantity ?? 0)
  const after =
    elsewhere +
    (main || quantity > before ? setLevel(levels, DEFAULT_LOCATION, quantity - elsewhere).after : 0)
  return after === quantity ? { before, after } : { before, after, problem: 'other_locations' }
}
