import { getEmailLog } from '@/lib/modules/messaging/api/admin'
import { EmailLogEntry } from '@/lib/modules/messaging/components/email-log-entry'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('messaging.menu.email_logs')

export default async function EmailLogPage({ params }: PageProps<'id'>) {
  return <EmailLogEntry initial={await read(getEmailLog, { id: Number((await params).id) })} />
}
