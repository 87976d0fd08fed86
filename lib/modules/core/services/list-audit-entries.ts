import { type AnyColumn, and, eq, inArray, or, sql } from 'drizzle-orm'
import { matchesSearch, ordering } from '@/db/queries'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import type { Context } from '@/lib/kernel/context'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { pageOf } from '@/lib/operations/fields'
import { auditLog } from '../schema'
import type { AuditEntryView, AuditQuery } from '../shapes'
import { actionLabel, actionsLabelled, fieldLabel } from './audit-labels'
import { auditScope } from './audit-scope'
import { flattenChanges } from './flatten-changes'

const is = (column: AnyColumn, value: number | string | undefined) =>
  value === undefined ? undefined : eq(column, value)

function matching(ctx: Context, reader: Dashboard, query: AuditQuery) {
  const { search, action, from, to } = query
  const zone = ctx.store?.timeZone ?? DEFAULT_TIME_ZONE
  const midnight = (day: string, daysLater: number) =>
    sql`(${day}::text::date + ${daysLater}::int)::timestamp at time zone ${zone}`
  const { userName, userEmail, subjectName, storeName, merchantName, reason } = auditLog
  // Searching for an address that is not shown would give it away, digit by digit.
  const address =
    reader === 'admin' ? auditLog.address : sql`case when surface <> 'admin' then ${auditLog.address} end`
  return and(
    is(auditLog.userId, query.user_id),
    is(auditLog.storeId, query.store_id),
    is(auditLog.merchantId, query.merchant_id),
    is(auditLog.surface, query.surface),
    action
      ? or(eq(auditLog.action, action), sql`starts_with(${auditLog.action}, ${`${action}.`})`)
      : undefined,
    from ? sql`${auditLog.createdAt} >= ${midnight(from, 0)}` : undefined,
    to ? sql`${auditLog.createdAt} < ${midnight(to, 1)}` : undefined,
    search
      ? or(
          matchesSearch(
            search,
            userName,
            userEmail,
            subjectName,
            storeName,
            merchantName,
            reason,
            address,
            auditLog.action,
          ),
          inArray(auditLog.action, actionsLabelled(ctx, search)),
        )
      : undefined,
  )
}

const present = (ctx: Context, reader: Dashboard, row: typeof auditLog.$inferSelect): AuditEntryView => ({
  id: row.id,
  action: row.action,
  label: actionLabel(ctx, row.action),
  subject_id: row.subjectId,
  subject_name: row.subjectName,
  user_id: row.userId,
  user_name: row.userName,
  user_email: row.userEmail,
  surface: row.surface,
  address: row.surface === 'admin' && reader !== 'admin' ? null : row.address,
  store_id: row.storeId,
  store_name: row.storeName,
  merchant_id: row.merchantId,
  merchant_name: row.merchantName,
  platform_id: row.platformId,
  before: row.before,
  after: row.after,
  changes: flattenChanges(row.before, row.after).map(({ path, ...values }) => ({
    path: path.join('.'),
    label: path
      .map((part) => (typeof part === 'number' ? part + 1 : fieldLabel(ctx, row.action, part)))
      .join(' › '),
    ...values,
  })),
  reason: row.reason,
  created_at: row.createdAt.toISOString(),
})

export async function listAuditEntries(ctx: Context, reader: Dashboard, query: AuditQuery) {
  const { db, visible } = auditScope(ctx, reader, query.store_id)
  const where = and(visible, matching(ctx, reader, query))
  const rows = await db
    .select()
    .from(auditLog)
    .where(where)
    // Ids rise with time, and the indexes end in them.
    .orderBy(...ordering(query.sort, {}, auditLog.id))
    .offset(query.skip)
    .limit(query.limit)
  const total = await db.$count(auditLog, where)
  return { entries: rows.map((row) => present(ctx, reader, row)), ...pageOf(query, total) }
}
