import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm'
import { matchesSearch, ordering } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { toDecimal } from '@/lib/money/amounts'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { voucherNotFound } from '../errors'
import { vouchers } from '../schema'
import type { VoucherView } from '../shapes'

function stateNow(ctx: StoreContext) {
  const now = sql`${ctx.now().toISOString()}::timestamptz`
  return sql<VoucherView['state']>`case when not is_active then 'off' when ends_at <= ${now} then 'expired'
    when used_count >= usage_limit then 'used_up' when starts_at > ${now} then 'scheduled' else 'active' end`
}

export const findVouchers = (ctx: StoreContext, where: SQL | undefined) =>
  ctx.db
    .select({ ...getTableColumns(vouchers), state: stateNow(ctx) })
    .from(vouchers)
    .where(where)

export type Voucher = Awaited<ReturnType<typeof findVouchers>>[number]

export function presentVoucher({ store: { currency } }: StoreContext, voucher: Voucher): VoucherView {
  return {
    id: voucher.id,
    code: voucher.code,
    type: voucher.type,
    value: voucher.type === 'percentage' ? voucher.value / 100 : toDecimal(voucher.value, currency),
    currency,
    minimum_amount: voucher.minimum === null ? null : toDecimal(voucher.minimum, currency),
    starts_at: voucher.startsAt?.toISOString() ?? null,
    ends_at: voucher.endsAt?.toISOString() ?? null,
    usage_limit: voucher.usageLimit,
    per_customer_limit: voucher.perCustomerLimit,
    used_count: voucher.usedCount,
    product_ids: voucher.productIds,
    category_ids: voucher.categoryIds,
    is_active: voucher.isActive,
    state: voucher.state,
    created_at: voucher.createdAt.toISOString(),
  }
}

export async function listVouchers(
  ctx: StoreContext,
  query: Paging & { search?: string; state?: string; sort: string },
) {
  const where = and(
    matchesSearch(query.search, vouchers.code),
    query.state ? eq(stateNow(ctx), query.state) : undefined,
  )
  const rows = await findVouchers(ctx, where)
    .orderBy(...ordering(query.sort, { code: vouchers.code, used_count: vouchers.usedCount }, vouchers.id))
    .offset(query.skip)
    .limit(query.limit)
  return {
    vouchers: rows.map((row) => presentVoucher(ctx, row)),
    ...pageOf(query, await ctx.db.$count(vouchers, where)),
  }
}

export async function getVoucher(ctx: StoreContext, id: number): Promise<VoucherView> {
  const [voucher] = await findVouchers(ctx, eq(vouchers.id, id))
  if (!voucher) throw voucherNotFound()
  return presentVoucher(ctx, voucher)
}
