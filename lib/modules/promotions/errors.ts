import { defineError } from '@/lib/kernel/errors'

export type Refusal =
  'unknown' | 'not_yet' | 'expired' | 'used_up' | 'already_used' | 'minimum' | 'no_products'

export const voucherNotValid = defineError<{ voucher_code: string; reason: Refusal; minimum: string }>(
  'VOUCHER_NOT_VALID',
  400,
  'voucher_code',
)
export const voucherNotFound = defineError('VOUCHER_NOT_FOUND', 404)
export const codeTaken = defineError('VOUCHER_ALREADY_EXISTS', 409, 'code')
