import { z } from 'zod'
import { cartSession, loadCart, sessionId } from '@/lib/modules/cart'
import { text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { coveredLines, usableVoucher } from '../services/apply-voucher'
import { presentVoucher } from '../services/list-vouchers'
import { voucherShape } from '../shapes'

export const validateVoucher = operationsOf(
  'promotions',
  'storefront',
)({
  route: 'POST /vouchers/validate',
  summary:
    'What a voucher gives, or why it cannot be used. With a cart, its minimum and scope are checked too',
  permission: 'public',
  input: z.object({ code: text(60), session_id: sessionId().optional() }),
  output: voucherShape
    .pick({ code: true, type: true, value: true, currency: true, minimum_amount: true })
    .extend({ valid: z.literal(true) }),
  async handler(ctx, { code: typed, session_id }, browser) {
    const buyer = ctx.actor.kind === 'customer' ? { customerId: ctx.actor.id, email: ctx.actor.email } : {}
    const voucher = await usableVoucher(ctx, typed, buyer)
    if (session_id)
      await coveredLines(
        ctx,
        voucher,
        (await loadCart(ctx, cartSession(ctx, browser, session_id)))?.lines ?? [],
      )
    const { code, type, value, currency, minimum_amount } = presentVoucher(ctx, voucher)
    return { valid: true as const, code, type, value, currency, minimum_amount }
  },
})
