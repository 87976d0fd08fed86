import * as api from '@/lib/modules/core/api/store'
import { AuditPage } from '@/lib/modules/core/components/audit-page'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('core.menu.audit')

export default function AuditLogPage({ searchParams }: PageProps) {
  return <AuditPage api={api} searchParams={searchParams} />
}
