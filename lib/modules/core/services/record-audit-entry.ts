import { type SQL, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { reachOf, selectedPlatformId } from '@/lib/kernel/actors'
import type { Ports } from '@/lib/kernel/ports'
import { auditLog } from '../schema'
import { nameOfMerchant, ofStore } from './tenant-lookups'

export const recordAuditEntry: Ports['audit'] = async (ctx, { user, ...entry }) => {
  const { storeId, action, subjectName } = entry
  const merchantId = entry.merchantId ?? ofStore('merchant_id', storeId)
  // A merchant is on no platform, yet what a platform's admin does to one belongs in that platform's log.
  const ownPlatformId = (reachOf(ctx) && selectedPlatformId(ctx)) ?? null
  // What has just been deleted has a name only as the subject.
  const name = (kind: string, found: SQL) =>
    sql`coalesce(${found}, ${action.startsWith(`${kind}.`) ? subjectName : null})`

  await acrossStores(ctx)
    .insert(auditLog)
    .values({
      ...entry,
      userId: user.id,
      userName: user.name,
      userEmail: user.email,
      storeName: name('store', ofStore('name', storeId)),
      merchantId,
      merchantName: name('merchant', nameOfMerchant(merchantId)),
      platformId: entry.platformId ?? sql`coalesce(${ofStore('platform_id', storeId)}, ${ownPlatformId})`,
      createdAt: ctx.now(),
    })
}
