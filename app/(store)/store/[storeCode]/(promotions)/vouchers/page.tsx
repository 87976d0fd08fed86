import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listVouchers } from '@/lib/modules/promotions/api/store'
import { NewVoucher, VoucherTable } from '@/lib/modules/promotions/components/voucher-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'

export const generateMetadata = titled('promotions.menu.vouchers')

export default async function VouchersPage({ searchParams }: PageProps) {
  const [initial, t] = await Promise.all([
    readList(listVouchers, searchParams),
    getTranslations('promotions'),
  ])
  return (
    <>
      <PageHeader title={t('menu.vouchers')}>
        <NewVoucher />
      </PageHeader>
      <VoucherTable initial={initial} />
    </>
  )
}
