import { forbidden, notFound } from 'next/navigation'
import { getLocale, getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listMerchants, listStores } from '@/lib/modules/tenancy/api/merchant'
import { storeChoices } from '@/lib/modules/tenancy/components/store-choices'
import { NewStoreForm } from '@/lib/modules/tenancy/components/store-forms'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.stores.new')

export default async function NewStorePage({ searchParams }: PageProps) {
  const [{ merchants }, t, query] = await Promise.all([
    read(listMerchants, {}),
    getTranslations('tenancy'),
    searchParams,
  ])
  const { id, name } =
    merchants.find(({ id }) => !query.merchant || String(id) === query.merchant) ?? notFound()
  if (!(await read(listStores, { id, limit: 1 })).may_open_stores) forbidden()
  return (
    <>
      <PageHeader
        title={t('stores.new')}
        description={name}
        back={{ href: '/merchant', label: t('menu.stores') }}
      />
      <NewStoreForm choices={storeChoices(await getLocale())} merchant={{ id, label: name }} />
    </>
  )
}
