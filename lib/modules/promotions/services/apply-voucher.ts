import { and, eq, or, sql } from 'drizzle-orm'
import { createFormats } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import { productsInCategories } from '@/lib/modules/catalog'
import type { Adjustment, Basket } from '@/lib/modules/contracts'
import { sum, toDecimal } from '@/lib/money/amounts'
import { type Refusal, voucherNotValid } from '../errors'
import { vouchers, voucherUses } from '../schema'
import { findVouchers, type Voucher } from './list-vouchers'

type Buyer = Pick<Basket, 'customerId' | 'email'>

const REFUSALS = { off: 'unknown', scheduled: 'not_yet', expired: 'expired', used_up: 'used_up' } as const

function refuse({ language, store }: StoreContext, code: string, reason: Refusal, minimum = 0): never {
  const amount = createFormats(language, store.timeZone).money(
    toDecimal(minimum, store.currency),
    store.currency,
  )
  throw voucherNotValid({ voucher_code: code, reason, minimum: reason === 'minimum' ? amount : '' })
}

async function checkOwnUses(
  ctx: StoreContext,
  { id, code, perCustomerLimit }: Voucher,
  { customerId, email }: Buyer,
) {
  const same = or(
    email ? eq(voucherUses.email, email) : undefined,
    customerId ? eq(voucherUses.customerId, customerId) : undefined,
  )
  if (!perCustomerLimit || !same) return
  const uses = await ctx.db.$count(voucherUses, and(eq(voucherUses.voucherId, id), same))
  if (uses >= perCustomerLimit) refuse(ctx, code, 'already_used')
}

/** The voucher with this code, if the buyer may use it now. */
export async function usableVoucher(ctx: StoreContext, code: string, buyer: Buyer): Promise<Voucher> {
  const [voucher] = await findVouchers(ctx, eq(vouchers.code, code.toUpperCase()))
  if (!voucher) refuse(ctx, code, 'unknown')
  if (voucher.state !== 'active') refuse(ctx, code, REFUSALS[voucher.state])
  await checkOwnUses(ctx, voucher, buyer)
  return voucher
}

/** The places of the lines that a voucher covers. It refuses a cart that has none, or is below the minimum. */
export async function coveredLines(
  ctx: StoreContext,
  voucher: Voucher,
  lines: Basket['lines'],
): Promise<number[]> {
  const { code, minimum, productIds, categoryIds } = voucher
  if (minimum && sum(lines.map((line) => line.unitPrice * line.quantity)) < minimum)
    refuse(ctx, code, 'minimum', minimum)
  const inCart = lines.map((line) => line.productId)
  const shelved = categoryIds.length > 0 ? await productsInCategories(ctx, inCart, categoryIds) : []
  const covered = productIds.length + categoryIds.length === 0 ? inCart : [...productIds, ...shelved]
  const places = inCart.flatMap((id, at) => (covered.includes(id) ? at : []))
  return places.length > 0 ? places : refuse(ctx, code, 'no_products')
}

/** Counting the use locks the voucher, so both limits hold however many orders race. */
async function countUse(ctx: StoreContext, voucher: Voucher, orderId: number, buyer: Buyer): Promise<void> {
  const counted = await ctx.db
    .update(vouchers)
    .set({ usedCount: sql`used_count + 1` })
    .where(and(eq(vouchers.id, voucher.id), sql`(usage_limit is null or used_count < usage_limit)`))
    .returning({ id: vouchers.id })
  if (counted.length === 0) refuse(ctx, voucher.code, 'used_up')
  await checkOwnUses(ctx, voucher, buyer)
  await ctx.db.insert(voucherUses).values({ ...buyer, voucherId: voucher.id, orderId, createdAt: ctx.now() })
}

export async function applyVoucher(ctx: StoreContext, basket: Basket): Promise<Adjustment | undefined> {
  if (!basket.voucherCode) return undefined
  const buyer = { customerId: basket.customerId, email: basket.email }
  const voucher = await usableVoucher(ctx, basket.voucherCode, buyer)
  const lines = await coveredLines(ctx, voucher, basket.lines)
  const { type, value, code } = voucher
  return {
    voucherCode: code,
    ...(type === 'free_shipping'
      ? { freeShipping: true }
      : { discount: type === 'fixed' ? { amount: value, lines } : { percentage: value, lines } }),
    commit: (ctx, orderId) => countUse(ctx, voucher, orderId, buyer),
  }
}

/** A cancelled order's use no longer counts. */
export async function releaseVoucher(ctx: StoreContext, orderId: number): Promise<void> {
  const [use] = await ctx.db.delete(voucherUses).where(eq(voucherUses.orderId, orderId)).returning()
  if (use)
    await ctx.db
      .update(vouchers)
      .set({ usedCount: sql`used_count - 1` })
      .where(eq(vouchers.id, use.voucherId))
}
