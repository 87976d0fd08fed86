import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { createSegment } from '@/lib/modules/customers/api/store'
import { ruleSetup } from '@/lib/modules/customers/components/rule-setup'
import { SegmentForm } from '@/lib/modules/customers/components/segment-form'
import { titled } from '@/lib/next/page-text'
import { requireAccess, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('customers.segments.new')

export default async function NewSegmentPage() {
  await requireAccess(createSegment)
  const [{ href }, t, setup] = await Promise.all([
    signedInCall(),
    getTranslations('customers.segments'),
    ruleSetup(),
  ])
  return (
    <>
      <PageHeader title={t('new')} back={{ href: href('/customers/segments'), label: t('title') }} />
      <SegmentForm {...setup} />
    </>
  )
}
