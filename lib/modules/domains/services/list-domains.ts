import { asc, eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { platformNotFound } from '@/lib/kernel/errors'
import { getStore } from '@/lib/modules/tenancy'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { type Claim, storeDomains } from '../schema'
import { MAX_DOMAINS } from './add-domain'
import { getClaim } from './claims'
import { type DomainStore, presentDomain } from './present-domain'
import { getAddress } from './primary-domain'

/** A store has so few that all are read. */
function pageOfDomains(ctx: Context, store: DomainStore, claims: Claim[], paging: Paging) {
  const page = claims.slice(paging.skip, paging.skip + paging.limit)
  return { domains: page.map((claim) => presentDomain(ctx, store, claim)), ...pageOf(paging, claims.length) }
}

export async function listDomains(ctx: StoreContext, paging: Paging) {
  const claims = await ctx.db.select().from(storeDomains).orderBy(asc(storeDomains.id))
  return {
    ...pageOfDomains(ctx, ctx.store, claims, paging),
    ...(await getAddress(ctx)),
    max_domains: MAX_DOMAINS,
  }
}

export const getDomain = async (ctx: StoreContext, id: number) =>
  presentDomain(ctx, ctx.store, await getClaim(ctx, id))

/** For an admin, who may also look at a closed store. */
export async function listDomainsOfStore(ctx: Context, storeId: number, paging: Paging) {
  const { store_code: code, subdomain, platform_id } = await getStore(ctx, storeId)
  const platform = await ctx.modules.ports.tenants.findPlatform({ id: platform_id })
  if (!platform) throw platformNotFound()
  const claims = await acrossStores(ctx)
    .select()
    .from(storeDomains)
    .where(eq(storeDomains.storeId, storeId))
    .orderBy(asc(storeDomains.id))
  return pageOfDomains(ctx, { code, subdomain, platform }, claims, paging)
}
