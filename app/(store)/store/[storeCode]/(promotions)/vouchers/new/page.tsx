import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { createVoucher } from '@/lib/modules/promotions/api/store'
import { VoucherForm } from '@/lib/modules/promotions/components/voucher-form'
import { titled } from '@/lib/next/page-text'
import { requireAccess, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('promotions.new')

export default async function NewVoucherPage() {
  await requireAccess(createVoucher)
  const [{ ctx, href }, t] = await Promise.all([signedInStore(), getTranslations('promotions')])
  return (
    <>
      <PageHeader title={t('new')} back={{ href: href('/vouchers'), label: t('menu.vouchers') }} />
      <VoucherForm currency={ctx.store.currency} timeZone={ctx.store.timeZone} />
    </>
  )
}
