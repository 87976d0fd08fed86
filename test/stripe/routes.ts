import type Stripe from 'stripe'
import { type Account, type Books, type Intent, newId, type Refund, type Session, seconds } from './objects'

export interface Call {
  method: string
  path: string
  /** The `Stripe-Account` header. */
  account: string
  key?: string
  /** The query and the form, under Stripe's bracketed names. */
  params: Record<string, string>
}

export type Reply = [status: number, body: object]

export const refusal = (status: number, code: string): Reply => [
  status,
  {
    error: {
      type: status >= 500 ? 'api_error' : 'invalid_request_error',
      code,
      message: `The stand-in says ${code}.`,
    },
  },
]

const list = (data: object[]): Reply => [200, { object: 'list', data, has_more: false }]

function createSession(books: Books, origin: string, { account, params }: Call): Reply {
  if (!books.find<Account>(account)?.charges_enabled) return refusal(400, 'account_invalid')
  const amount =
    Number(params['line_items[0][price_data][unit_amount]']) * Number(params['line_items[0][quantity]'])
  if (!Number.isInteger(amount)) return refusal(400, 'parameter_invalid_integer')
  if (amount < 50) return refusal(400, 'amount_too_small')
  const id = newId('cs_test')
  const session: Session = {
    id,
    object: 'checkout.session',
    mode: 'payment',
    livemode: false,
    amount_total: amount,
    currency: params['line_items[0][price_data][currency]'] ?? null,
    client_reference_id: params.client_reference_id ?? null,
    customer_email: params.customer_email ?? null,
    success_url: params.success_url ?? null,
    cancel_url: params.cancel_url ?? null,
    status: 'open',
    payment_status: 'unpaid',
    payment_intent: null,
    url: `${origin}/pay/${id}`,
  }
  return [200, books.keep(account, session)]
}

function createRefund(books: Books, { account, params }: Call, status: string): Reply {
  const intent = books.find<Intent>(params.payment_intent)
  if (intent?.status !== 'succeeded' || books.accountOf(intent) !== account)
    return refusal(404, 'resource_missing')
  const earlier = books
    .all<Refund>(account, 'refund')
    .filter((refund) => refund.payment_intent === intent.id && refund.status !== 'failed')
  const amount = Number(params.amount)
  if (earlier.reduce((total, refund) => total + refund.amount, amount) > intent.amount)
    return refusal(400, 'amount_too_large')
  return [200, books.addRefund(intent, amount, status, { stoa_key: params['metadata[stoa_key]'] ?? '' })]
}

/** The routes of Stripe's API that Stoa calls. An object is found only on its own account. */
export function answer(
  books: Books,
  call: Call,
  { origin, refundStatus }: { origin: string; refundStatus: string },
): Reply {
  const { method, path, account, params } = call
  const ofPayment = (object: Session | Refund) => object.payment_intent === params.payment_intent
  switch (`${method} ${path}`) {
    case 'POST /v1/accounts': {
      const id = newId('acct')
      return [
        200,
        books.keep<Account>(id, {
          id,
          object: 'account',
          country: params.country,
          charges_enabled: false,
          details_submitted: false,
        }),
      ]
    }
    case 'POST /v1/account_links': {
      const url = `${origin}/onboard/${params.account}?${new URLSearchParams({ back: params.return_url ?? '' })}`
      return [
        200,
        {
          object: 'account_link',
          url,
          created: seconds(),
          expires_at: seconds() + 300,
        } satisfies Stripe.AccountLink,
      ]
    }
    case 'POST /v1/checkout/sessions':
      return createSession(books, origin, call)
    case 'GET /v1/checkout/sessions':
      return list(books.all<Session>(account, 'checkout.session').filter(ofPayment))
    case 'POST /v1/refunds':
      return createRefund(books, call, refundStatus)
    case 'GET /v1/refunds':
      return list(books.all<Refund>(account, 'refund').filter(ofPayment))
  }

  const [, id, isExpiry] =
    /^\/v1\/(?:accounts|checkout\/sessions|refunds|disputes)\/(\w+)(\/expire)?$/.exec(path) ?? []
  const object = books.find(id)
  if (!object || books.accountOf(object) !== (account || id)) return refusal(404, 'resource_missing')
  if (object.object !== 'checkout.session') return [200, object]
  if (isExpiry && object.status !== 'open') return refusal(400, 'checkout_session_not_open')
  if (isExpiry) books.expire(object)
  const expanded = params['expand[0]'] === 'payment_intent' && books.find(object.payment_intent)
  return [200, { ...object, ...(expanded && { payment_intent: expanded }) }]
}
