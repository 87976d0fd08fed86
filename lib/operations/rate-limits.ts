import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible'
import { settings } from '@/lib/config/settings'
import { processState } from '@/lib/kernel/process-state'

/** Calls per minute, before `RATE_LIMIT_FACTOR`. */
const LIMITS = {
  visitor: 100,
  customer: 200,
  staff: 1200,
  search: 20,
  suggestion: 80,
  mail: 20,
  document: 30,
}

export type LimitName = keyof typeof LIMITS

export interface Allowance {
  limit: number
  remaining: number
  resetSeconds: number
  exceeded: boolean
}

export async function countCall(name: LimitName, key: string): Promise<Allowance> {
  const limit = Math.max(1, Math.round(LIMITS[name] * settings().RATE_LIMIT_FACTOR))
  const limiter = processState(
    `limit.${name}.${limit}`,
    () => new RateLimiterMemory({ points: limit, duration: 60 }),
  )
  // The limiter rejects with the same kind of value that it resolves with.
  const result = await limiter.consume(key).catch((refusal: RateLimiterRes) => refusal)
  return {
    limit,
    remaining: result.remainingPoints,
    resetSeconds: Math.max(1, Math.ceil(result.msBeforeNext / 1000)),
    exceeded: result.consumedPoints > limit,
  }
}
