import { getTranslations } from 'next-intl/server'
import { Card } from '@/components/ui/card'
import { Notice } from '@/components/ui/notice'
import { orderPanels, productPanels } from '@/lib/modules/contracts'
import { currentCall } from '@/lib/next/current-call'
import { getFormats } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'
import { getOrderDownloads, listProductFiles } from '../api/store'
import { ProductFiles } from '../components/product-files'
import { RenewDownloads } from '../components/renew-downloads'
import { config } from '../config'

export default [
  productPanels.fill(async ({ productId }) => {
    if ((await currentCall()).surface !== 'store') return null
    const { files, is_digital } = await read(listProductFiles, { id: productId })
    return is_digital && <ProductFiles productId={productId} files={files} limitMb={config().MAX_SIZE_MB} />
  }),
  orderPanels.fill(async ({ orderId }) => {
    const [{ expires_at, is_expired, file_count }, t, formats] = await Promise.all([
      read(getOrderDownloads, { id: orderId }),
      getTranslations('downloads'),
      getFormats(),
    ])
    if (!expires_at) return null
    return (
      <Card title={t('shop.title')}>
        <div className="flex flex-col items-start gap-3 text-sm">
          {file_count === 0 && <Notice tone="warning">{t('no_files')}</Notice>}
          <p>{t(is_expired ? 'shop.expired_on' : 'shop.until', { date: formats.date(expires_at) })}</p>
          <RenewDownloads orderId={orderId} />
        </div>
      </Card>
    )
  }),
]
