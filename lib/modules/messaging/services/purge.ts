import { lt } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { emailLogs, notifications } from '../schema'
import { emailLogDays } from '../settings'

const NOTIFICATION_DAYS = 90

const daysAgo = (ctx: Context, days: number) => new Date(ctx.now().getTime() - days * 86_400_000)

export async function purgeEmailLog(ctx: Context): Promise<void> {
  const oldest = daysAgo(ctx, await emailLogDays.read(ctx))
  await acrossStores(ctx).delete(emailLogs).where(lt(emailLogs.createdAt, oldest))
}

export async function purgeNotifications(ctx: Context): Promise<void> {
  await acrossStores(ctx)
    .delete(notifications)
    .where(lt(notifications.createdAt, daysAgo(ctx, NOTIFICATION_DAYS)))
}
