import { getTranslations } from 'next-intl/server'
import { Pager } from '@/components/account/shop-parts'
import { accountFrame } from '@/lib/modules/contracts'
import { listInvoices } from '@/lib/modules/invoices/api/storefront'
import { OwnInvoices } from '@/lib/modules/invoices/components/own-invoices'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('invoices.menu.invoices')

const PATH = '/account/invoices'

export default async function OwnInvoicesPage({ searchParams }: PageProps) {
  const [{ invoices, ...page }, t] = await Promise.all([
    readList(listInvoices, searchParams),
    getTranslations('invoices'),
  ])
  const children = (
    <>
      <OwnInvoices invoices={invoices} />
      <Pager path={PATH} page={page} />
    </>
  )
  return <StorefrontSlot slot={accountFrame} props={{ path: PATH, title: t('menu.invoices'), children }} />
}
