import { and, count, eq, sql } from 'drizzle-orm'
import { matchesSearch, one, ordering } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { merchantNotFound } from '../errors'
import { merchants, stores, users } from '../schema'
import type { MerchantView } from '../shapes'

interface Query extends Paging {
  sort: string
  search?: string
  id?: number
  ownerUserId?: number
}

const storeCount = sql<number>`(select count(*) from ${stores} s where s.merchant_id = merchants.id)`

export async function listMerchants(ctx: Context, query: Query) {
  const db = acrossStores(ctx)
  const owner = eq(users.id, merchants.ownerUserId)
  const where = and(
    query.id ? eq(merchants.id, query.id) : undefined,
    query.ownerUserId ? eq(merchants.ownerUserId, query.ownerUserId) : undefined,
    matchesSearch(query.search, merchants.name, merchants.contactEmail, users.email),
  )
  const sortable = {
    name: sql`lower(${merchants.name})`,
    created_at: merchants.createdAt,
    store_count: storeCount,
  }
  const rows = await db
    .select({ merchant: merchants, ownerEmail: users.email, storeCount })
    .from(merchants)
    .innerJoin(users, owner)
    .where(where)
    .orderBy(...ordering(query.sort, sortable, merchants.id))
    .offset(query.skip)
    .limit(query.limit)
  const { total } = one(
    await db.select({ total: count() }).from(merchants).innerJoin(users, owner).where(where),
  )

  const views = rows.map(
    ({ merchant, ownerEmail, storeCount }): MerchantView => ({
      id: merchant.id,
      name: merchant.name,
      description: merchant.description,
      owner_user_id: merchant.ownerUserId,
      owner_email: ownerEmail,
      contact_email: merchant.contactEmail,
      contact_phone: merchant.contactPhone,
      website: merchant.website,
      business_address: merchant.businessAddress,
      tax_number: merchant.taxNumber,
      is_active: merchant.isActive,
      is_verified: merchant.isVerified,
      store_count: storeCount,
      created_at: merchant.createdAt.toISOString(),
    }),
  )
  return { merchants: views, ...pageOf(query, total) }
}

export async function getMerchant(ctx: Context, id: number, ownerUserId?: number): Promise<MerchantView> {
  const [merchant] = (await listMerchants(ctx, { id, ownerUserId, skip: 0, limit: 1, sort: 'name' }))
    .merchants
  if (!merchant) throw merchantNotFound({ merchant_id: id })
  return merchant
}
