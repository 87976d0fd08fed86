import type Stripe from 'stripe'
import type { Context } from '@/lib/kernel/context'
import { externalServiceFailed } from '@/lib/kernel/errors'
import { currencyDigits } from '@/lib/money/amounts'
import { stripeConfig } from '../config'
import { amountTooSmall, stripeNotConfigured } from '../errors'

/** Loaded on first use: the SDK is large, and many installations never need it. */
export async function stripeClient(): Promise<Stripe> {
  const { SECRET_KEY, API_URL, TIMEOUT_MS } = stripeConfig()
  if (!SECRET_KEY) throw stripeNotConfigured()
  const { hostname, port, protocol } = new URL(API_URL)
  const isPlain = protocol === 'http:'
  const { default: Client } = await import('stripe')
  return new Client(SECRET_KEY, {
    host: hostname,
    port: port || (isPlain ? 80 : 443),
    protocol: isPlain ? 'http' : 'https',
    timeout: TIMEOUT_MS,
    maxNetworkRetries: 1,
    telemetry: false,
  })
}

/** `wasAnswered`: Stripe has stored this failure under the idempotency key. `isFinal`: it will refuse again. */
type Failure = { wasAnswered: boolean; isFinal: boolean }

/** One call. A failure is logged in Stripe's words, and unless `recover` answers for it, is thrown in ours. */
export async function callStripe<Reply>(
  ctx: Context,
  call: (stripe: Stripe) => Promise<Reply>,
  recover?: (failure: Failure) => Promise<Reply | undefined>,
): Promise<Reply> {
  const stripe = await stripeClient()
  try {
    return await call(stripe)
  } catch (error) {
    const { statusCode = 0, code, message } = error as Stripe.errors.StripeError
    ctx.log.warn({ status: statusCode, code, reason: message }, 'Stripe call failed')
    const isFinal = [400, 402, 403, 404].includes(statusCode)
    const recovered = await recover?.({ wasAnswered: isFinal || statusCode >= 500, isFinal })
    if (recovered !== undefined) return recovered
    throw code === 'amount_too_small' ? amountTooSmall() : externalServiceFailed()
  }
}

const NO_DECIMALS = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ')
const THREE_DECIMALS = 'BHD JOD KWD OMR TND'.split(' ')

/** Stripe's units in one of ours. It counts some currencies in hundredths that have none, such as ISK. */
export function stripeUnits(currency: string): number {
  const code = currency.toUpperCase()
  return (
    10 ** ((NO_DECIMALS.includes(code) ? 0 : THREE_DECIMALS.includes(code) ? 3 : 2) - currencyDigits(code))
  )
}

export const idOf = (object: string | { id: string } | null) =>
  typeof object === 'string' ? object : object?.id
