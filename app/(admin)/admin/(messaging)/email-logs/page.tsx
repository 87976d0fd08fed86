import { listEmailLogs } from '@/lib/modules/messaging/api/admin'
import { EmailLogTable } from '@/lib/modules/messaging/components/email-log-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('messaging.menu.email_logs')

export default async function EmailLogsPage({ searchParams }: PageProps) {
  return <EmailLogTable initial={await readList(listEmailLogs, searchParams)} />
}
