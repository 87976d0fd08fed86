import { eq } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { toInstant } from '@/lib/i18n/local-time'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { catalogNames } from '@/lib/modules/catalog'
import { toBasisPoints, toDecimal, toMinor } from '@/lib/money/amounts'
import { codeTaken, voucherNotFound } from '../errors'
import { vouchers } from '../schema'
import type { VoucherChanges, VoucherView } from '../shapes'
import { getVoucher } from './list-vouchers'

function storedValue({ type, value }: VoucherChanges, currency: string): number {
  if (type === 'free_shipping') return 0
  if (typeof value !== 'number') throw invalidField('value', 'missing')
  if (value === 0)
    throw invalidField('value', 'too_small', { minimum: type === 'fixed' ? toDecimal(1, currency) : 0.01 })
  if (type === 'fixed') return toMinor(value, currency, 'value')
  if (value > 100) throw invalidField('value', 'too_big', { maximum: 100 })
  return toBasisPoints(value, 'value')
}

/** What a voucher names already may have been deleted since, and stays. */
async function checkScope(
  ctx: StoreContext,
  { product_ids = [], category_ids = [] }: VoucherChanges,
  before?: VoucherView,
) {
  const { products, categories } = await catalogNames(ctx, product_ids, category_ids)
  if (product_ids.some((id) => !products.has(id) && !before?.product_ids.includes(id)))
    throw invalidField('product_ids', 'unknown_item')
  if (category_ids.some((id) => !categories.has(id) && !before?.category_ids.includes(id)))
    throw invalidField('category_ids', 'unknown_item')
}

/** Creates a voucher or, given its id, changes it. */
export async function saveVoucher(
  ctx: StoreContext,
  changes: VoucherChanges,
  id?: number,
): Promise<VoucherView> {
  const before = id ? await getVoucher(ctx, id) : undefined
  await checkScope(ctx, changes, before)
  const whole = { ...before, ...changes }
  const { currency, timeZone } = ctx.store
  const [startsAt, endsAt] = [whole.starts_at, whole.ends_at].map((time) =>
    time ? toInstant(time, timeZone) : null,
  )
  if (startsAt && endsAt && endsAt <= startsAt) throw invalidField('ends_at', 'before_start')
  const values = {
    code: whole.code ?? '',
    type: whole.type ?? 'percentage',
    value: storedValue(whole, currency),
    minimum: whole.minimum_amount && toMinor(whole.minimum_amount, currency, 'minimum_amount'),
    startsAt,
    endsAt,
    usageLimit: whole.usage_limit,
    perCustomerLimit: whole.per_customer_limit,
    productIds: [...new Set(whole.product_ids)],
    categoryIds: [...new Set(whole.category_ids)],
    isActive: whole.is_active,
    updatedAt: ctx.now(),
  }
  const write = id
    ? ctx.db.update(vouchers).set(values).where(eq(vouchers.id, id)).returning()
    : ctx.db.insert(vouchers).values(values).returning()
  const saved = await onViolation(write, { vouchers_code_key: codeTaken })
  return getVoucher(ctx, id ?? one(saved).id)
}

export async function deleteVoucher(ctx: StoreContext, id: number): Promise<void> {
  const deleted = await ctx.db.delete(vouchers).where(eq(vouchers.id, id)).returning()
  if (deleted.length === 0) throw voucherNotFound()
}
