// Each table gives, for a state, those that it may become. `saveOrder` refuses any other change.

const ORDER = {
  pending: ['processing', 'shipped', 'completed', 'cancelled'],
  processing: ['shipped', 'completed', 'cancelled'],
  shipped: ['completed', 'cancelled'],
  completed: [],
  cancelled: [],
} as const

/** `processing`: the shopper has paid by a method that settles days later. */
const PAYMENT = {
  pending: ['processing', 'failed', 'partially_paid', 'paid'],
  processing: ['failed', 'partially_paid', 'paid'],
  failed: ['processing', 'partially_paid', 'paid'],
  partially_paid: ['paid', 'refunded'],
  paid: ['partially_refunded', 'refunded'],
  partially_refunded: ['refunded'],
  refunded: [],
} as const

const FULFILLMENT = { unfulfilled: ['partial', 'fulfilled'], partial: ['fulfilled'], fulfilled: [] } as const

const statesOf = <Table extends object>(table: Table) =>
  Object.keys(table) as [keyof Table, ...(keyof Table)[]]

export const ORDER_STATUSES = statesOf(ORDER)
export const PAYMENT_STATUSES = statesOf(PAYMENT)
export const FULFILLMENT_STATUSES = statesOf(FULFILLMENT)

export interface OrderState {
  status: keyof typeof ORDER
  paymentStatus: keyof typeof PAYMENT
  fulfillmentStatus: keyof typeof FULFILLMENT
}

const follows = <State extends string>(table: Record<State, readonly State[]>, from: State, to: State) =>
  from === to || table[from].includes(to)

export const mayBecome = (from: OrderState, to: OrderState) =>
  follows<OrderState['status']>(ORDER, from.status, to.status) &&
  follows<OrderState['paymentStatus']>(PAYMENT, from.paymentStatus, to.paymentStatus) &&
  follows<OrderState['fulfillmentStatus']>(FULFILLMENT, from.fulfillmentStatus, to.fulfillmentStatus)

const OPEN: OrderState['status'][] = ['pending', 'processing', 'shipped']
const OWING: OrderState['paymentStatus'][] = ['pending', 'processing', 'failed', 'partially_paid']

const SETTLED: OrderState['paymentStatus'][] = ['paid', 'partially_refunded', 'refunded']

/** What staff may do to an order, and in which states. Shipping does not wait for payment: cash comes on delivery. */
const STEPS = {
  pay: { status: OPEN, paymentStatus: OWING },
  ship: { status: ['pending', 'processing'] },
  complete: { status: ['shipped'], paymentStatus: SETTLED },
  return: { paymentStatus: SETTLED, fulfillmentStatus: ['partial', 'fulfilled'] },
  refund: { paymentStatus: ['paid', 'partially_refunded'] },
  cancel: { status: ['pending', 'processing'], fulfillmentStatus: ['unfulfilled'] },
  take_back: { status: OPEN, paymentStatus: OWING, fulfillmentStatus: ['partial', 'fulfilled'] },
  return_late: { status: ['cancelled'], paymentStatus: ['pending', 'failed'] },
} satisfies Record<string, { [Key in keyof OrderState]?: OrderState[Key][] }>

export type Step = keyof typeof STEPS

export const ALL_STEPS = statesOf(STEPS)

export const allowedSteps = (order: OrderState): Step[] =>
  ALL_STEPS.filter((step) =>
    Object.entries<string[]>(STEPS[step]).every(([key, allowed]) =>
      allowed.includes(order[key as keyof OrderState]),
    ),
  )

/** An open order's status follows from its payment and its shipments. */
export function statusOf({ status, paymentStatus, fulfillmentStatus }: OrderState): OrderState['status'] {
  if (!OPEN.includes(status)) return status
  if (fulfillmentStatus === 'fulfilled') return 'shipped'
  return !OWING.includes(paymentStatus) || fulfillmentStatus === 'partial' ? 'processing' : 'pending'
}

/** Nothing was paid or sent, and no money is on its way: such an order can lapse. */
export const isUntouched = ({ status, paymentStatus }: OrderState) =>
  status === 'pending' && (paymentStatus === 'pending' || paymentStatus === 'failed')

export const ORDER_EVENTS = [
  'placed',
  'note',
  'payment',
  'payment_processing',
  'payment_failed',
  'payment_mismatched',
  'surplus',
  'proof',
  'proof_rejected',
  'shipment',
  'return',
  'withdrawal',
  'return_closed',
  'refund',
  'refund_failed',
  'refund_settled',
  'dispute',
  'completed',
  'cancelled',
  'expired',
  'replaced',
] as const

/** What waits for staff. */
export const ATTENTION = ['proof', 'return', 'dispute', 'refund_failed'] as const
