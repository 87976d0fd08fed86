import { notFound } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { listMerchants } from '@/lib/modules/tenancy/api/merchant'
import { MerchantForm } from '@/lib/modules/tenancy/components/merchant-form'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.business')

export default async function BusinessPage({ searchParams }: PageProps) {
  const [{ merchants }, t, query] = await Promise.all([
    read(listMerchants, {}),
    getTranslations('tenancy'),
    searchParams,
  ])
  const merchant = merchants.find(({ id }) => String(id) === query.merchant) ?? merchants[0] ?? notFound()
  const tabs = merchants.map(({ id, name }) => ({
    label: name,
    href: `/merchant/business?merchant=${id}`,
    isCurrent: id === merchant.id,
  }))
  return (
    <>
      <PageHeader title={t('menu.business')} description={t('merchants.portal_intro')} />
      {tabs.length > 1 && <Tabs label={t('menu.merchants')} tabs={tabs} />}
      <MerchantForm key={merchant.id} merchant={merchant} />
    </>
  )
}
