import { eq } from 'drizzle-orm'
import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { config } from '../config'
import { vatChecks } from '../schema'
import { compactVatNumber, stateOf } from '../vat-numbers'
import { getTaxSettings } from './tax-settings'

export interface VatCheck {
  number: string
  result: 'valid' | 'invalid' | 'unavailable' | 'not_applicable'
  /** VIES's receipt, which shows a tax office that the seller asked. */
  consultation?: string | null
}

/** How long an answer stands. A quote and its order thus agree, and a VIES that is down is not waited for twice. */
const KEEP_MINUTES = { valid: 24 * 60, invalid: 60, unavailable: 5 }

const answer = z.object({
  valid: z.boolean(),
  requestIdentifier: z.string().nullish(),
  userError: z.string().nullish(),
})
const refusal = z.object({ errorWrappers: z.array(z.object({ error: z.string() })) })

async function askVies(ctx: StoreContext, number: string, requester: string | null) {
  const { VIES_URL, VIES_TIMEOUT_MS } = config()
  const body: unknown = await fetch(`${VIES_URL.replace(/\/$/, '')}/check-vat-number`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      countryCode: number.slice(0, 2),
      vatNumber: number.slice(2),
      requesterMemberStateCode: requester?.slice(0, 2),
      requesterNumber: requester?.slice(2),
    }),
    redirect: 'error',
    signal: AbortSignal.timeout(VIES_TIMEOUT_MS),
  })
    .then((response) => response.json())
    .catch((error: Error) => error.message)

  const { data } = answer.safeParse(body)
  const problem = refusal.safeParse(body).data?.errorWrappers[0]?.error ?? data?.userError
  if (data?.valid) return { result: 'valid', consultation: data.requestIdentifier || null } as const
  if (problem ? /^INVALID(_INPUT)?$/.test(problem) : data)
    return { result: 'invalid', consultation: null } as const
  ctx.log.warn({ problem: problem ?? body }, 'VIES gave no answer')
  return { result: 'unavailable', consultation: null } as const
}

/** May call VIES, so never inside a transaction. It asks only where the answer could lift the VAT. */
export async function checkVatNumber(
  ctx: StoreContext,
  given: string | null | undefined,
): Promise<VatCheck | undefined> {
  if (!given) return undefined
  const number = compactVatNumber(given)
  const state = stateOf(number)
  if (!state) return { number, result: 'invalid' }
  const { vatNumber: own, isSmallBusiness } = await getTaxSettings(ctx)
  if (state === ctx.store.country || isSmallBusiness || !own || !stateOf(own))
    return { number, result: 'not_applicable' }

  const [known] = await ctx.db.select().from(vatChecks).where(eq(vatChecks.number, number))
  if (known && ctx.now().getTime() - known.checkedAt.getTime() < KEEP_MINUTES[known.result] * 60_000)
    return known
  const fresh = { ...(await askVies(ctx, number, own)), checkedAt: ctx.now() }
  await ctx.db
    .insert(vatChecks)
    .values({ number, ...fresh })
    .onConflictDoUpdate({ target: [vatChecks.storeId, vatChecks.number], set: fresh })
  return { number, ...fresh }
}
