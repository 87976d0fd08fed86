import { Plus } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ButtonLink } from '@/components/ui/button'
import { countryOptions } from '@/lib/i18n/countries'
import { can } from '@/lib/kernel/actors'
import { listSegments } from '@/lib/modules/customers/api/store'
import { CustomersHeader } from '@/lib/modules/customers/components/customers-header'
import { SegmentTable } from '@/lib/modules/customers/components/segment-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('customers.segments.title')

export default async function SegmentsPage({ searchParams }: PageProps) {
  const [initial, { ctx, href }, t] = await Promise.all([
    readList(listSegments, searchParams),
    signedInStore(),
    getTranslations('customers.segments'),
  ])
  return (
    <>
      <CustomersHeader current="/customers/segments">
        {can(ctx.actor, 'customers.manage') && (
          <ButtonLink href={href('/customers/segments/new')} variant="primary">
            <Plus />
            {t('new')}
          </ButtonLink>
        )}
      </CustomersHeader>
      <SegmentTable
        initial={initial}
        currency={ctx.store.currency}
        countries={countryOptions(ctx.language)}
      />
    </>
  )
}
