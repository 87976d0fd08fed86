import { calendarDate } from '@/lib/i18n/formats'
import type { Context } from '@/lib/kernel/context'
import type { Order } from '../schema'

const DAYS = 14

/** The period runs from receipt, which Stoa does not learn. A parcel is given this long to arrive. */
const DAYS_IN_TRANSIT = 14

export type WithClock = Omit<Context, 'store'> & { store: { timeZone: string } }

export function isInWithdrawalPeriod(
  { now, store }: WithClock,
  { fulfilledAt, shippingMethodName, isPickup }: Order,
): boolean {
  if (!fulfilledAt) return true
  const day = (time: Date) => Date.parse(calendarDate(time, store.timeZone)) / 86_400_000
  return day(now()) - day(fulfilledAt) <= DAYS + (shippingMethodName && !isPickup ? DAYS_IN_TRANSIT : 0)
}
