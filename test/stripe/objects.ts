import { randomUUID } from 'node:crypto'
import type Stripe from 'stripe'

// The fields of Stripe's objects that the stand-in has, with the SDK's own types.

export type Account = Pick<
  Stripe.Account,
  'id' | 'object' | 'country' | 'charges_enabled' | 'details_submitted'
>

export type Intent = Pick<Stripe.PaymentIntent, 'id' | 'object' | 'amount' | 'currency' | 'status'>

export type Session = Pick<
  Stripe.Checkout.Session,
  | 'id'
  | 'object'
  | 'amount_total'
  | 'currency'
  | 'client_reference_id'
  | 'customer_email'
  | 'status'
  | 'payment_status'
  | 'success_url'
  | 'cancel_url'
  | 'url'
  | 'mode'
  | 'livemode'
> & { payment_intent: Intent['id'] | null }

export type Refund = Pick<
  Stripe.Refund,
  'id' | 'object' | 'amount' | 'currency' | 'metadata' | 'payment_intent' | 'status'
>

export type Dispute = Pick<
  Stripe.Dispute,
  'id' | 'object' | 'amount' | 'currency' | 'payment_intent' | 'reason' | 'status'
> & {
  evidence_details: Pick<Stripe.Dispute['evidence_details'], 'due_by'>
}

export type StripeObject = Account | Intent | Session | Refund | Dispute

export type Event = Pick<Stripe.Event, 'id' | 'object' | 'type' | 'account' | 'created' | 'livemode'> & {
  data: { object: StripeObject }
}

export const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`

export const seconds = () => Math.floor(Date.now() / 1000)

/** What Stripe holds, each on its account, and what payers, banks and merchants do to it. Every step answers its event. */
export function createBooks() {
  const held = new Map<string, { account: string; object: StripeObject }>()

  function keep<Kept extends StripeObject>(account: string, object: Kept): Kept {
    held.set(object.id, { account, object })
    return object
  }
  const accountOf = ({ id }: StripeObject) => held.get(id)?.account ?? ''
  const find = <Found extends StripeObject>(id: unknown) => held.get(String(id))?.object as Found
  const all = <Found extends StripeObject>(account: string, kind: Found['object']) =>
    [...held.values()]
      .filter((entry) => entry.account === account && entry.object.object === kind)
      .map(({ object }) => object as Found)

  const event = (type: Event['type'], object: StripeObject): Event => ({
    id: newId('evt'),
    object: 'event',
    type,
    account: accountOf(object),
    created: seconds(),
    livemode: false,
    data: { object: structuredClone(object) },
  })
  const change = <Changed extends StripeObject>(
    type: Event['type'],
    object: Changed,
    changes: Partial<Changed>,
  ) => event(type, Object.assign(object, changes))

  function complete(session: Session, status: Intent['status']) {
    if (session.status !== 'open') throw new Error(`The session is ${session.status}, and cannot be paid`)
    const { amount_total, currency } = session
    const intent = keep<Intent>(accountOf(session), {
      id: newId('pi'),
      object: 'payment_intent',
      amount: amount_total ?? 0,
      currency: currency ?? '',
      status,
    })
    const payment_status = status === 'succeeded' ? 'paid' : 'unpaid'
    return change('checkout.session.completed', session, {
      status: 'complete',
      payment_status,
      payment_intent: intent.id,
      url: null,
    })
  }

  const onPayment = (intent: Intent) => ({ currency: intent.currency, payment_intent: intent.id })

  const addRefund = (intent: Intent, amount: number, status: string, metadata: Stripe.Metadata = {}) =>
    keep<Refund>(accountOf(intent), {
      id: newId('re'),
      object: 'refund',
      amount,
      status,
      metadata,
      ...onPayment(intent),
    })

  return {
    keep,
    find,
    all,
    accountOf,
    event,
    change,
    addRefund,
    onboard: (account: Account) =>
      change('account.updated', account, { charges_enabled: true, details_submitted: true }),
    pay: (session: Session) => complete(session, 'succeeded'),
    /** By a method that settles days later, such as a SEPA debit. */
    debit: (session: Session) => complete(session, 'processing'),
    settle(session: Session, hasSucceeded: boolean) {
      find<Intent>(session.payment_intent).status = hasSucceeded ? 'succeeded' : 'requires_payment_method'
      return hasSucceeded
        ? change('checkout.session.async_payment_succeeded', session, { payment_status: 'paid' })
        : event('checkout.session.async_payment_failed', session)
    },
    expire: (session: Session) =>
      change('checkout.session.expired', session, { status: 'expired', url: null }),
    refundInDashboard: (session: Session, amount: number) =>
      event('refund.created', addRefund(find(session.payment_intent), amount, 'succeeded')),
    dispute(session: Session) {
      const intent = find<Intent>(session.payment_intent)
      const dispute = keep<Dispute>(accountOf(session), {
        id: newId('dp'),
        object: 'dispute',
        amount: intent.amount,
        reason: 'product_not_received',
        status: 'needs_response',
        evidence_details: { due_by: seconds() + 7 * 86_400 },
        ...onPayment(intent),
      })
      return event('charge.dispute.created', dispute)
    },
  }
}

export type Books = ReturnType<typeof createBooks>
