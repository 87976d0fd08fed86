import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { catalogNames } from '@/lib/modules/catalog'
import { getVoucher } from '@/lib/modules/promotions/api/store'
import { DeleteVoucher, VoucherForm } from '@/lib/modules/promotions/components/voucher-form'
import { VoucherBadge } from '@/lib/modules/promotions/components/voucher-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('promotions.voucher')

export default async function VoucherPage({ params }: PageProps<'id'>) {
  const voucher = await read(getVoucher, { id: Number((await params).id) })
  const [{ ctx, href }, t] = await Promise.all([signedInStore(), getTranslations('promotions')])
  const { products, categories } = await catalogNames(ctx, voucher.product_ids, voucher.category_ids)
  return (
    <>
      <PageHeader
        title={voucher.code}
        description={t('used', { count: voucher.used_count })}
        badges={<VoucherBadge state={voucher.state} />}
        back={{ href: href('/vouchers'), label: t('menu.vouchers') }}
      >
        <DeleteVoucher voucher={voucher} />
      </PageHeader>
      <VoucherForm
        voucher={voucher}
        currency={voucher.currency}
        timeZone={ctx.store.timeZone}
        names={{ products: Object.fromEntries(products), categories: Object.fromEntries(categories) }}
      />
    </>
  )
}
