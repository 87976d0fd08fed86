export const ORDER_STATUSES = ['pending', 'processing', 'shipped', 'completed', 'cancelled'] as const
export const PAYMENT_STATUSES = ['pending', 'partially_paid', 'paid'] as const
export const FULFILLMENT_STATUSES = ['unfulfilled', 'partial', 'fulfilled'] as const

export interface OrderState {
  status: (typeof ORDER_STATUSES)[number]
  paymentStatus: (typeof PAYMENT_STATUSES)[number]
  fulfillmentStatus: (typeof FULFILLMENT_STATUSES)[number]
}

/** What staff may do to an order, and in which states. Shipping does not wait for payment: cash comes on delivery. */
const STEPS = {
  pay: { status: ['pending', 'processing', 'shipped'], paymentStatus: ['pending', 'partially_paid'] },
  ship: { status: ['pending', 'processing'] },
  complete: { status: ['shipped'], paymentStatus: ['paid'] },
  cancel: { status: ['pending', 'processing'], fulfillmentStatus: ['unfulfilled'] },
} satisfies Record<string, { [Key in keyof OrderState]?: OrderState[Key][] }>

export type Step = keyof typeof STEPS

export const ALL_STEPS = Object.keys(STEPS) as [Step, ...Step[]]

export const allowedSteps = (order: OrderState): Step[] =>
  ALL_STEPS.filter((step) =>
    Object.entries<string[]>(STEPS[step]).every(([key, allowed]) =>
      allowed.includes(order[key as keyof OrderState]),
    ),
  )

/** An open order's status follows from its payment and its shipments. */
export function openStatus({
  paymentStatus,
  fulfillmentStatus,
}: Omit<OrderState, 'status'>): OrderState['status'] {
  if (fulfillmentStatus === 'fulfilled') return 'shipped'
  return paymentStatus === 'paid' || fulfillmentStatus === 'partial' ? 'processing' : 'pending'
}
