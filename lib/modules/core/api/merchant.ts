import { signedInUser } from '@/lib/kernel/actors'
import { getMerchant } from '@/lib/modules/tenancy'
import { id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { listAuditEntries } from '../services/list-audit-entries'
import { auditQuery, entryList } from '../shapes'
import { auditOperations } from './audit-operations'
import { dashboardOperations } from './dashboard-operations'

const operation = operationsOf('core', 'merchant')

export const { search } = dashboardOperations('merchant')

export const { listAudit, listAuditActions, listAuditParties } = auditOperations('merchant')

export const listMerchantAudit = operation({
  route: 'GET /merchants/{id}/audit',
  summary: 'Who changed what in one of the user’s merchants and its stores',
  permission: 'signed-in',
  input: auditQuery.omit({ merchant_id: true }).extend({ id: id() }),
  output: entryList,
  async handler(ctx, { id, ...query }) {
    const merchant = await getMerchant(ctx, id, signedInUser(ctx).id)
    return listAuditEntries(ctx, 'merchant', { ...query, merchant_id: merchant.id })
  },
})
