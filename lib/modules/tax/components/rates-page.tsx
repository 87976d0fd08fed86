import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { countryOptions } from '@/lib/i18n/countries'
import { calendarDate, DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { type PageProps, readList, signedInCall } from '@/lib/next/read'
import * as admin from '../api/admin'
import * as store from '../api/store'
import { AddRate, RateTable } from './rate-table'
import { TaxTabs } from './tax-tabs'

export async function RatesPage({ searchParams }: PageProps) {
  const [{ ctx }, t] = await Promise.all([signedInCall(), getTranslations('tax')])
  const initial = await readList((ctx.store ? store : admin).listTaxRates, searchParams)
  const today = calendarDate(ctx.now(), ctx.store?.timeZone ?? DEFAULT_TIME_ZONE)
  return (
    <>
      <PageHeader title={t('menu.tax')} description={t(ctx.store ? 'intro' : 'admin_intro')}>
        <AddRate
          countries={countryOptions(ctx.language)}
          country={ctx.store?.country ?? 'LU'}
          today={today}
        />
      </PageHeader>
      {ctx.store && <TaxTabs current="rates" />}
      <RateTable initial={initial} />
    </>
  )
}
