import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { ButtonLink } from '@/components/ui/button'
import { getSegment } from '@/lib/modules/customers/api/store'
import { ruleSetup } from '@/lib/modules/customers/components/rule-setup'
import { DeleteSegment, SegmentForm } from '@/lib/modules/customers/components/segment-form'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('customers.segments.segment')

export default async function SegmentPage({ params }: PageProps<'id'>) {
  const segment = await read(getSegment, { id: Number((await params).id) })
  const [{ href }, t, setup] = await Promise.all([
    signedInCall(),
    getTranslations('customers.segments'),
    ruleSetup(),
  ])
  return (
    <>
      <PageHeader title={segment.name} back={{ href: href('/customers/segments'), label: t('title') }}>
        <ButtonLink href={href(`/customers?segment_id=${segment.id}`)}>{t('view_customers')}</ButtonLink>
        <DeleteSegment segment={segment} />
      </PageHeader>
      <SegmentForm segment={segment} {...setup} />
    </>
  )
}
