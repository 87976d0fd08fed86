import { and, desc, eq, lt } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { userIdsWithPermission } from '@/lib/modules/tenancy'
import { imports } from '../schema'
import { queuePictureJob } from './fetch-pictures'
import { changeImport, type Import } from './import-record'
import { dropItems } from './save-report'

/** Whoever started an import that took longer has probably left its page. */
const WATCHED_MS = 60_000

/** A feed that keeps failing is reported once. */
async function reportFailedSync(ctx: StoreContext, { id }: Import): Promise<void> {
  const [previous] = await ctx.db
    .select({ status: imports.status })
    .from(imports)
    .where(and(eq(imports.source, 'feed'), lt(imports.id, id)))
    .orderBy(desc(imports.id))
    .limit(1)
  if (previous?.status === 'failed') return
  const userIds = await userIdsWithPermission(ctx, 'marketplace.manage')
  await ctx.modules.ports.notify(ctx, {
    userIds,
    surface: 'store',
    message: 'marketplace.notices.sync_failed',
    path: `/imports/${id}`,
  })
}

/** Ends an import, which the caller has locked. */
export async function finishImport(
  ctx: StoreContext,
  current: Import,
  ending: Pick<Import, 'status'> & Partial<Pick<Import, 'failure'>>,
): Promise<Import> {
  const { id, userId, name, isDryRun } = current
  await dropItems(ctx, id)
  if (!isDryRun && current.done > 0) await queuePictureJob(ctx)
  if (current.source === 'feed' && ending.status === 'failed') await reportFailedSync(ctx, current)
  else if (
    userId &&
    !isDryRun &&
    ctx.actor.kind === 'system' &&
    ctx.now().getTime() - current.createdAt.getTime() > WATCHED_MS
  ) {
    const notice = { message: 'marketplace.notices.ended', values: { name }, path: `/imports/${id}` }
    await ctx.modules.ports.notify(ctx, { ...notice, userIds: [userId], surface: 'store' })
  }
  return changeImport(ctx, current, { ...ending, finishedAt: ctx.now() })
}
