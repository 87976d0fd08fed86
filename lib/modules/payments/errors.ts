import { defineError } from '@/lib/kernel/errors'

export const methodNotAvailable = defineError<{ payment_method: string }>(
  'PAYMENT_METHOD_NOT_AVAILABLE',
  400,
  'payment_method',
)
