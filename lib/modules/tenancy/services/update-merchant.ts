import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { merchants } from '../schema'
import type { merchantDetails } from '../shapes'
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

export async function updateMerchant(ctx: Context, id: number, details: Details) {
  await acrossStores(ctx)
    .update(merchants)
    .set({ ...merchantColumns(details), updatedAt: ctx.now() })
    .where(eq(merchants.id, id))
  return getMerchant(ctx, id)
}
