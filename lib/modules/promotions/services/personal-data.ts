import { asc, eq } from 'drizzle-orm'
import { amongIds } from '@/db/queries'
import type { PersonalData } from '@/lib/modules/contracts'
import { vouchers, voucherUses } from '../schema'

export const voucherData: PersonalData = {
  async export(ctx, { orderIds }) {
    const uses = await ctx.db
      .select({ code: vouchers.code, order_id: voucherUses.orderId, created_at: voucherUses.createdAt })
      .from(voucherUses)
      .innerJoin(vouchers, eq(vouchers.id, voucherUses.voucherId))
      .where(amongIds(voucherUses.orderId, orderIds))
      .orderBy(asc(voucherUses.id))
    return { voucher_uses: uses }
  },
  /** A use still counts towards the voucher's total, but towards nobody's own limit. */
  async erase(ctx, { orderIds }) {
    await ctx.db
      .update(voucherUses)
      .set({ customerId: null, email: null })
      .where(amongIds(voucherUses.orderId, orderIds))
  },
}
