import { and, desc, eq, isNotNull, sql } from 'drizzle-orm'
import { matchesSearch } from '@/db/queries'
import type { Context } from '@/lib/kernel/context'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { auditLog } from '../schema'
import type { PartyQuery } from '../shapes'
import { actionLabel, subjectLabel } from './audit-labels'
import { auditScope } from './audit-scope'

// The filters' choices come from the log itself: they name nothing that the reader could not see in it, and
// still offer what has since been deleted.

const MAX_PARTIES = 20

const PARTIES = {
  user: { id: auditLog.userId, name: auditLog.userName, detail: auditLog.userEmail },
  store: { id: auditLog.storeId, name: auditLog.storeName, detail: auditLog.merchantName },
  merchant: { id: auditLog.merchantId, name: auditLog.merchantName, detail: sql`null::text` },
}

/** Each under the name that it had last. */
export async function listAuditParties(ctx: Context, reader: Dashboard, { kind, search, id }: PartyQuery) {
  const { db, visible } = auditScope(ctx, reader, kind === 'store' ? id : undefined)
  const party = PARTIES[kind]
  const latest = db
    .selectDistinctOn([party.id], {
      id: sql<number>`${party.id}`.as('party_id'),
      label: sql<string>`${party.name}`.as('label'),
      detail: sql<string | null>`${party.detail}`.as('detail'),
    })
    .from(auditLog)
    .where(
      and(
        visible,
        isNotNull(party.id),
        isNotNull(party.name),
        id ? eq(party.id, id) : undefined,
        matchesSearch(search, party.name, party.detail),
      ),
    )
    .orderBy(desc(party.id), desc(auditLog.id))
    .as('latest')
  const rows = await db.select().from(latest).orderBy(sql`lower(${latest.label})`).limit(MAX_PARTIES)
  return rows.map((row) => ({ ...row, detail: row.detail ?? undefined }))
}

export async function listAuditActions(ctx: Context, reader: Dashboard) {
  const { db, visible } = auditScope(ctx, reader)
  const rows = await db.selectDistinct({ action: auditLog.action }).from(auditLog).where(visible)
  return rows
    .map(({ action }) => {
      const subject = /^(\w+)\./.exec(action)?.[1] ?? null
      return {
        action,
        label: actionLabel(ctx, action),
        subject,
        subject_label: subject && subjectLabel(ctx, subject),
      }
    })
    .sort((a, b) => a.label.localeCompare(b.label, ctx.language))
}
