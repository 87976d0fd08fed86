import { Plus, Tag } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { TextLink } from '@/components/shell/text-link'
import { ButtonLink } from '@/components/ui/button'
import { CARD, Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { can } from '@/lib/kernel/actors'
import { adminStorePanels, storeWidgets } from '@/lib/modules/contracts'
import { enterStore } from '@/lib/modules/tenancy'
import { readIfAllowed, signedInCall } from '@/lib/next/read'
import * as admin from '../api/admin'
import { listProducts } from '../api/store'

async function firstProduct() {
  const [call, t, list] = await Promise.all([
    signedInCall(),
    getTranslations('catalog'),
    readIfAllowed(listProducts, { limit: 1 }),
  ])
  if (list?.total !== 0 || !can(call.ctx.actor, 'products.manage')) return null
  const add = (
    <ButtonLink href={call.href('/products/new')} variant="primary">
      <Plus />
      {t('add')}
    </ButtonLink>
  )
  return (
    <div className={CARD}>
      <EmptyState icon={<Tag />} title={t('empty')} text={t('empty_text')} action={add} />
    </div>
  )
}

async function catalogOfStore({ storeId }: { storeId: number }) {
  const [{ ctx }, t] = await Promise.all([signedInCall(), getTranslations('catalog')])
  if (!ctx.modules.isEnabled('catalog', (await enterStore(ctx, storeId)).platform)) return null
  const list = await readIfAllowed(admin.listProducts, { store_id: storeId, limit: 1 })
  return (
    list && (
      <Card title={t('name')}>
        <div className="flex flex-col gap-2 text-sm">
          <TextLink href={`/admin/stores/${storeId}/products`}>
            {t('shop.product_count', { count: list.total })}
          </TextLink>
          <TextLink href={`/admin/stores/${storeId}/categories`}>{t('menu.categories')}</TextLink>
        </div>
      </Card>
    )
  )
}

export default [storeWidgets.fill(firstProduct, 10), adminStorePanels.fill(catalogOfStore, 5)]
