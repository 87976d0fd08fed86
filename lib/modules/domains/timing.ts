import type { Claim } from './schema'

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

export const CLAIM_DAYS = 14

const after = (start: Date, ms: number) => new Date(start.getTime() + ms)

export const expiryOf = (claim: Claim) =>
  claim.verifiedAt ? null : after(claim.lostAt ?? claim.createdAt, CLAIM_DAYS * DAY)

/** Claims made before this moment have expired. */
export const oldestClaim = (now: Date) => after(now, -CLAIM_DAYS * DAY)

/** The pause is a quarter of the wait so far: short while someone is at work on their DNS, long once they are not. */
export function nextCheck(now: Date, waitingSince: Date, longest = 6 * HOUR): Date {
  const pause = (now.getTime() - waitingSince.getTime()) / 4
  return after(now, Math.min(longest, Math.max(2 * MINUTE, pause)))
}

export const inAnHour = (now: Date) => after(now, HOUR)

export const tomorrow = (now: Date) => after(now, DAY)

/** A verified domain is still watched, so that its page says when it stops pointing here. */
export function nextCheckOf(claim: Claim, now: Date, isReachable: boolean): Date {
  if (!claim.verifiedAt) return nextCheck(now, claim.lostAt ?? claim.createdAt)
  return isReachable ? tomorrow(now) : nextCheck(now, claim.verifiedAt, DAY)
}
