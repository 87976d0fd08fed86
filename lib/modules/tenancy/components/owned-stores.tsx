import { ArrowRight, Plus, Store } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ExternalLink } from '@/components/shell/external-link'
import { ButtonLink } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { Avatar } from '@/components/ui/thumbnail'
import { enterDashboard } from '../actions'
import type { MerchantView } from '../shapes/merchants'
import type { StoreView } from '../shapes/stores'
import { StateBadges } from './state-badges'

interface OwnedStoresProps {
  merchant: MerchantView
  stores: StoreView[]
  mayOpenStores: boolean
}

export function OwnedStores({ merchant, stores, mayOpenStores }: OwnedStoresProps) {
  const t = useTranslations('tenancy')
  const add = mayOpenStores && (
    <ButtonLink
      href={`/merchant/stores/new?merchant=${merchant.id}`}
      variant={stores.length > 0 ? 'secondary' : 'primary'}
    >
      <Plus />
      {t('stores.new')}
    </ButtonLink>
  )
  return (
    <Card
      title={merchant.name}
      description={merchant.is_active ? merchant.contact_email : t('merchants.closed')}
      action={stores.length > 0 && add}
      flush
    >
      {stores.length === 0 && (
        <EmptyState
          icon={<Store />}
          title={t('stores.empty')}
          text={t(add ? 'stores.empty_text' : 'stores.ask_operator')}
          action={add}
        />
      )}
      <ul className="divide-y">
        {stores.map((store) => (
          <li key={store.id} className="flex flex-wrap items-center gap-3 px-4 py-4 text-sm sm:px-5">
            <Avatar name={store.name} />
            <div className="min-w-48 flex-1">
              <p className="flex flex-wrap items-center gap-x-2 font-medium">
                {store.name}
                <StateBadges {...store} />
              </p>
              {store.is_open && <ExternalLink href={store.storefront_url} />}
            </div>
            {store.is_open && (
              <PlainForm action={enterDashboard} hidden={{ id: merchant.id, store_id: store.id }}>
                <SubmitButton variant="secondary">
                  {t('stores.open_dashboard')}
                  <ArrowRight />
                </SubmitButton>
                <PlainError className="mt-2" />
              </PlainForm>
            )}
          </li>
        ))}
      </ul>
    </Card>
  )
}
