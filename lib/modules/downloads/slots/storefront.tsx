import { Download } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { FileRow, OrderSection } from '@/components/storefront/order-section'
import { orderSections } from '@/lib/modules/contracts'
import { getFormats } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'
import { listOrderDownloads } from '../api/storefront'

export default [
  orderSections.fill(async ({ accessKey }) => {
    const [{ files, expires_at, is_expired }, t, formats] = await Promise.all([
      read(listOrderDownloads, { access_key: accessKey }),
      getTranslations('downloads.shop'),
      getFormats(),
    ])
    if (!expires_at) return null
    return (
      <OrderSection title={t('title')}>
        {files.map(({ id, url, name, product_name, size_bytes }) => (
          <FileRow key={id} icon={<Download />} href={url} name={name}>
            {product_name} · {formats.bytes(size_bytes)}
          </FileRow>
        ))}
        <p className="text-muted">
          {t(is_expired ? 'expired_on' : 'until', { date: formats.date(expires_at) })}{' '}
          {files.length === 0 && t('ask_the_shop')}
        </p>
      </OrderSection>
    )
  }, 10),
]
