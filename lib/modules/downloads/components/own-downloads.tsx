import { Download } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { NothingYet, Panel } from '@/components/account/shop-parts'
import { FileRow } from '@/components/storefront/order-section'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { useFormats } from '@/components/ui/formatted'
import type { OutputOf } from '@/lib/operations/operation'
import type { listDownloads } from '../api/storefront'

export function OwnDownloads({ downloads }: Pick<OutputOf<typeof listDownloads>, 'downloads'>) {
  const [t, formats] = [useTranslations('downloads'), useFormats()]
  if (downloads.length === 0)
    return <NothingYet icon={<Download />} title={t('account.empty')} text={t('account.empty_text')} />
  return downloads.map(
    ({ order_id, order_number, order_access_key, product_names, files, expires_at, is_expired }) => (
      <Panel
        key={order_id}
        title={product_names.join(' · ')}
        aside={
          <ShopLink to={`/orders/${order_access_key}`} className={`${TEXT_LINK} py-1`}>
            {order_number}
          </ShopLink>
        }
      >
        {files.map(({ id, url, name, size_bytes }) => (
          <FileRow key={id} icon={<Download />} href={url} name={name}>
            {formats.bytes(size_bytes)}
          </FileRow>
        ))}
        <p className="text-muted">
          {expires_at && t(is_expired ? 'shop.expired_on' : 'shop.until', { date: formats.date(expires_at) })}{' '}
          {files.length === 0 && t('shop.ask_the_shop')}
        </p>
      </Panel>
    ),
  )
}
