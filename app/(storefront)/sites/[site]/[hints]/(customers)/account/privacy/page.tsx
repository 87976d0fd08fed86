import { Download } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { Panel } from '@/components/account/shop-parts'
import { buttonClasses } from '@/components/ui/button'
import { accountFrame } from '@/lib/modules/contracts'
import { getErasure } from '@/lib/modules/customers/api/storefront'
import { ErasurePanel } from '@/lib/modules/customers/components/shop/erasure-panel'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.account.privacy.title')

const PATH = '/account/privacy'

export default async function PrivacyPage() {
  const [{ ctx, href }, erasure, t] = await Promise.all([
    shop(),
    read(getErasure, {}),
    getTranslations('customers.account.privacy'),
  ])
  const children = (
    <>
      <Panel title={t('export_title')}>
        <p className="max-w-prose text-muted">{t('export_text', { store: ctx.store.name })}</p>
        <a
          href="/api/v1/storefront/profile/export"
          className={buttonClasses({ size: 'wide', className: 'self-start' })}
        >
          <Download />
          {t('export')}
        </a>
      </Panel>
      <ErasurePanel {...erasure} here={href(PATH)} />
    </>
  )
  return <StorefrontSlot slot={accountFrame} props={{ path: PATH, title: t('title'), children }} />
}
