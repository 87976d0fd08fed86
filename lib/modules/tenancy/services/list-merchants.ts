import { and, count, eq, sql } from 'drizzle-orm'
import { matchesSearch, one, ordering } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { reachOf } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { merchantNotFound } from '../errors'
import { merchants, stores, users } from '../schema'
import type { MerchantView } from '../shapes/merchants'
import { userName } from './find-user'
import { merchantBeyond, merchantOn, onPlatforms, reachFor } from './reach'

interface Query extends Paging {
  sort: string
  search?: string
  id?: number
  ownerUserId?: number
  is_active?: boolean
  is_verified?: boolean
}

export async function listMerchants(ctx: Context, query: Query) {
  const db = acrossStores(ctx)
  const owner = eq(users.id, merchants.ownerUserId)
  const storeCount = sql<number>`(select count(*) from ${stores} s
    where s.merchant_id = merchants.id and ${onPlatforms('s.platform_id', reachOf(ctx))})`
  const where = and(
    merchantOn('merchants', reachFor(ctx, query)),
    query.is_active === undefined ? undefined : eq(merchants.isActive, query.is_active),
    query.is_verified === undefined ? undefined : eq(merchants.isVerified, query.is_verified),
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
    .select({
      merchant: merchants,
      ownerEmail: users.email,
      ownerName: userName,
      storeCount,
      isShared: merchantBeyond('merchants', reachOf(ctx)).mapWith(Boolean),
    })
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
    ({ merchant, ownerEmail, ownerName, storeCount, isShared }): MerchantView => ({
      id: merchant.id,
      name: merchant.name,
      description: merchant.description,
      owner_user_id: merchant.ownerUserId,
      owner_email: ownerEmail,
      owner_name: ownerName,
      platform_id: merchant.platformId,
      is_shared: isShared,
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

export async function merchantTotals(ctx: Context) {
  return one(
    await acrossStores(ctx)
      .select({
        total: count(),
        active: sql<number>`count(*) filter (where is_active)`,
        inactive: sql<number>`count(*) filter (where not is_active)`,
        verified: sql<number>`count(*) filter (where is_verified)`,
      })
      .from(merchants)
      .where(merchantOn('merchants', reachFor(ctx, {}))),
  )
}
