import { and, desc, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { acrossStores } from '@/db/system'
import { translate } from '@/lib/i18n/translate'
import { signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { pageOf } from '@/lib/operations/fields'
import { notificationNotFound } from '../errors'
import { notifications } from '../schema'
import type { NotificationList, notificationQuery, Unread } from '../shapes'

const isUnread = isNull(notifications.readAt)

/** Every query here goes through this, as no policy knows the reader. */
const own = (ctx: Context, surface: Dashboard, also?: SQL) =>
  and(
    eq(notifications.userId, signedInUser(ctx).id),
    eq(notifications.surface, surface),
    surface === 'store' && ctx.store
      ? eq(notifications.storeId, ctx.store.id)
      : isNull(notifications.storeId),
    also,
  )

export async function listNotifications(
  ctx: Context,
  surface: Dashboard,
  query: z.output<typeof notificationQuery>,
): Promise<NotificationList> {
  const db = acrossStores(ctx)
  const state = query.is_read ? isNotNull(notifications.readAt) : isUnread
  const where = own(ctx, surface, query.is_read === undefined ? undefined : state)
  const rows = await db
    .select()
    .from(notifications)
    .where(where)
    .orderBy(desc(notifications.createdAt), desc(notifications.id))
    .offset(query.skip)
    .limit(query.limit)
  return {
    notifications: rows.map((row) => ({
      id: row.id,
      message: translate(ctx.language, row.message, row.values),
      path: row.path,
      is_read: row.readAt !== null,
      created_at: row.createdAt.toISOString(),
    })),
    ...pageOf(query, await db.$count(notifications, where)),
  }
}

export async function countUnread(ctx: Context, surface: Dashboard): Promise<Unread> {
  return { unread_count: await acrossStores(ctx).$count(notifications, own(ctx, surface, isUnread)) }
}

export async function markRead(ctx: Context, surface: Dashboard, id: number): Promise<Unread> {
  const found = await acrossStores(ctx)
    .update(notifications)
    .set({ readAt: sql`coalesce(${notifications.readAt}, ${ctx.now().toISOString()}::timestamptz)` })
    .where(own(ctx, surface, eq(notifications.id, id)))
    .returning({ id: notifications.id })
  if (found.length === 0) throw notificationNotFound({ notification_id: id })
  return countUnread(ctx, surface)
}

export async function markAllRead(ctx: Context, surface: Dashboard): Promise<Unread> {
  await acrossStores(ctx)
    .update(notifications)
    .set({ readAt: ctx.now() })
    .where(own(ctx, surface, isUnread))
  return countUnread(ctx, surface)
}
