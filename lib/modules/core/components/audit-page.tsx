import { read, readList, type SearchParams } from '@/lib/next/read'
import type { auditOperations } from '../api/audit-operations'
import { AuditTable } from './audit-table'

interface AuditPageProps {
  api: ReturnType<typeof auditOperations>
  searchParams: SearchParams
}

/** The audit log of any of the three dashboards. */
export async function AuditPage({ api, searchParams }: AuditPageProps) {
  const [initial, { actions }] = await Promise.all([
    readList(api.listAudit, searchParams),
    read(api.listAuditActions, {}),
  ])
  return <AuditTable initial={initial} actions={actions} />
}
