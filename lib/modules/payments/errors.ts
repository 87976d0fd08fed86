import { defineError } from '@/lib/kernel/errors'

export const methodNotAvailable = defineError<{ payment_method: string }>(
  'PAYMENT_METHOD_NOT_AVAILABLE',
  400,
  'payment_method',
)
export const stripeNotConfigured = defineError('STRIPE_NOT_CONFIGURED', 400)
export const amountTooSmall = defineError('PAYMENT_TOO_SMALL', 400)
export const invalidSignature = defineError('INVALID_SIGNATURE', 400)
