import { and, eq, inArray } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { reachOf, selectedPlatformId, signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { auditLog } from '../schema'
import { merchantsOwnedBy } from './tenant-lookups'

/** The part of the log that someone on a dashboard may read. `storeId` is the store that they ask about. */
export function auditScope(ctx: Context, surface: Dashboard, storeId?: number) {
  if (surface === 'store') return { db: ctx.db, visible: undefined }
  const db = acrossStores(ctx)
  if (surface === 'merchant') {
    return { db, visible: inArray(auditLog.merchantId, merchantsOwnedBy(signedInUser(ctx).id)) }
  }
  // An admin may open a store on any of their platforms, whichever is selected.
  const [reach, selected] = [reachOf(ctx), storeId ? undefined : selectedPlatformId(ctx)]
  return {
    db,
    visible: and(
      reach && inArray(auditLog.platformId, reach),
      selected ? eq(auditLog.platformId, selected) : undefined,
    ),
  }
}
