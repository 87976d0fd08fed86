import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { setPrimaryDomain } from '@/lib/modules/tenancy'
import { type Claim, storeDomains } from '../schema'
import { nextCheck } from '../timing'
import { holding } from './claims'
import { tellOwner } from './tell-owner'

/** Makes a store's domain a mere claim again, as another has proved it. Runs inside `changingDomains`. */
export async function takeDomainFrom(ctx: Context, holder: Claim): Promise<void> {
  const now = ctx.now()
  await acrossStores(ctx)
    .update(storeDomains)
    .set({
      verifiedAt: null,
      lostAt: now,
      isPrimary: false,
      checkedAt: null,
      findings: null,
      vercel: null,
      nextCheckAt: nextCheck(now, now),
    })
    .where(holding(holder.domain))
  if (holder.isPrimary) await setPrimaryDomain(ctx, holder.storeId, null)
  await tellOwner(ctx, 'lost', holder)
}
