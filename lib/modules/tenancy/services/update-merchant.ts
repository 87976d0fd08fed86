import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { acrossStores } from '@/db/system'
import { type Context, transaction } from '@/lib/kernel/context'
import { beyondOwnPlatforms, merchantHasStores } from '../errors'
import { merchants } from '../schema'
import type { MerchantView, merchantDetails } from '../shapes/merchants'
import { getMerchant } from './list-merchants'

type Details = Partial<z.output<typeof merchantDetails>>

export const merchantColumns = (details: Details) => ({
  name: details.name,
  description: details.description,
  contactEmail: details.contact_email,
  contactPhone: details.contact_phone,
  website: details.website,
  businessAddress: details.business_address,
  taxNumber: details.tax_number,
})

/** Locks a merchant for a change, which a platform admin may make only if it concerns no other platform. */
export async function lockMerchant(ctx: Context, id: number): Promise<MerchantView> {
  await acrossStores(ctx)
    .select({ id: merchants.id })
    .from(merchants)
    .where(eq(merchants.id, id))
    .for('update')
  const merchant = await getMerchant(ctx, id)
  if (merchant.is_shared) throw beyondOwnPlatforms()
  return merchant
}

export function changeMerchant(
  ctx: Context,
  id: number,
  changes: (merchant: MerchantView) => Partial<typeof merchants.$inferInsert>,
) {
  return transaction(ctx, async (ctx) => {
    const values = changes(await lockMerchant(ctx, id))
    await acrossStores(ctx)
      .update(merchants)
      .set({ ...values, updatedAt: ctx.now() })
      .where(eq(merchants.id, id))
    return getMerchant(ctx, id)
  })
}

export const updateMerchant = (ctx: Context, id: number, details: Details) =>
  changeMerchant(ctx, id, () => merchantColumns(details))

/** Its owner keeps their account. */
export function deleteMerchant(ctx: Context, id: number) {
  return transaction(ctx, async (ctx) => {
    const { store_count } = await lockMerchant(ctx, id)
    if (store_count > 0) throw merchantHasStores({ store_count })
    await acrossStores(ctx).delete(merchants).where(eq(merchants.id, id))
  })
}
