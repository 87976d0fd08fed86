import { z } from 'zod'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { id, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as choices from '../services/list-audit-choices'
import { listAuditEntries } from '../services/list-audit-entries'
import { auditQuery, entryList, partyQuery } from '../shapes'

const actionShape = z.object({
  action: z.string(),
  label: z.string(),
  subject: z.string().nullable(),
  subject_label: z.string().nullable(),
})

export type AuditAction = z.output<typeof actionShape>

/** The audit log, as far as it concerns the caller. */
export function auditOperations(surface: Dashboard) {
  const operation = operationsOf('core', surface)
  // The portal has no roles: an owner reads the entries of the merchants that they own.
  const permission = surface === 'merchant' ? 'signed-in' : 'audit.view'
  return {
    listAudit: operation({
      route: 'GET /audit',
      summary: 'Who changed what, newest first',
      permission,
      input: auditQuery,
      output: entryList,
      handler: (ctx, query) => listAuditEntries(ctx, surface, query),
    }),

    listAuditActions: operation({
      route: 'GET /audit/actions',
      summary: 'The actions that occur in the audit log, for its filter',
      permission,
      input: nothing(),
      output: z.object({ actions: z.array(actionShape) }),
      handler: async (ctx) => ({ actions: await choices.listAuditActions(ctx, surface) }),
    }),

    listAuditParties: operation({
      route: 'GET /audit/parties',
      summary: 'Find a user, store or merchant that occurs in the audit log, for its filters',
      permission,
      input: partyQuery,
      output: z.object({
        parties: z.array(z.object({ id: id(), label: z.string(), detail: z.string().optional() })),
      }),
      handler: async (ctx, query) => ({ parties: await choices.listAuditParties(ctx, surface, query) }),
    }),
  }
}
