import { Plus, Tag } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { ButtonLink } from '@/components/ui/button'
import { CARD } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { can } from '@/lib/kernel/actors'
import { storeWidgets } from '@/lib/modules/contracts'
import { readIfAllowed, signedInCall } from '@/lib/next/read'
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

export default [storeWidgets.fill(firstProduct, 10)]
