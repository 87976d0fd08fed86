import { ArrowRight, Store } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ExternalLink } from '@/components/shell/external-link'
import { buttonClasses } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { Avatar } from '@/components/ui/thumbnail'
import type { MerchantView, StoreView } from '../shapes'

export function OwnedStores({ merchant, stores }: { merchant: MerchantView; stores: StoreView[] }) {
  const t = useTranslations('tenancy')
  return (
    <Card title={merchant.name} description={merchant.contact_email} flush>
      {stores.length === 0 && (
        <EmptyState icon={<Store />} title={t('stores.empty')} text={t('stores.ask_operator')} />
      )}
      <ul className="divide-y">
        {stores.map((store) => (
          <li key={store.id} className="flex flex-wrap items-center gap-3 px-4 py-4 text-sm sm:px-5">
            <Avatar name={store.name} />
            <div className="min-w-48 flex-1">
              <p className="font-medium">{store.name}</p>
              <ExternalLink href={store.storefront_url} />
            </div>
            <a href={store.dashboard_url} className={buttonClasses()}>
              {t('stores.open_dashboard')}
              <ArrowRight />
            </a>
          </li>
        ))}
      </ul>
    </Card>
  )
}
