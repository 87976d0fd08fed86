import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { AsStore } from '@/components/shell/dashboard-context'
import { ExternalLink } from '@/components/shell/external-link'
import { PageHeader, Timeline } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/formatted'
import { importButtons, productPanels } from '@/lib/modules/contracts'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { listInput, read, requireAccess } from '@/lib/next/read'
import { onSurface } from '../api/surfaces'
import { type CatalogPageProps, catalogPage } from './catalog-setup'
import { CategoryTree } from './category-tree'
import { ProductActions } from './product-actions'
import { ProductForm } from './product-form'
import { ProductStatus, ProductTable } from './product-table'

// These serve a store's dashboard, and the admin area below a store's page.

type Page = Awaited<ReturnType<typeof catalogPage>>

async function Frame({ page, tab, children }: { page: Page; tab?: string; children: ReactNode }) {
  if (!page.store_id) return children
  const t = await getTranslations('catalog.menu')
  const tabs = [
    { label: page.storeName, href: page.href(''), isCurrent: false },
    ...(['products', 'categories'] as const).map((name) => ({
      label: t(name),
      href: page.href(`/${name}`),
      isCurrent: name === tab,
    })),
  ]
  return (
    <AsStore id={page.store_id}>
      <Tabs label={page.storeName} tabs={tabs} />
      {children}
    </AsStore>
  )
}

export async function ProductsPage(props: CatalogPageProps) {
  const page = await catalogPage(props)
  const list = onSurface('listProducts')(page.call)
  const initial = await read(list, {
    ...(await listInput(list, props.searchParams)),
    store_id: page.store_id,
  })
  return (
    <Frame page={page} tab="products">
      <ProductTable
        initial={initial}
        setup={page.setup}
        actions={!page.store_id && <DashboardSlot slot={importButtons} props={{ kind: 'products' }} />}
      />
    </Frame>
  )
}

export async function NewProductPage(props: CatalogPageProps) {
  const [page, t] = await Promise.all([catalogPage(props), getTranslations('catalog')])
  await requireAccess(onSurface('createProduct')(page.call))
  return (
    <Frame page={page}>
      <PageHeader title={t('add')} back={{ href: page.href('/products'), label: t('menu.products') }} />
      <ProductForm setup={page.setup} />
    </Frame>
  )
}

export async function ProductPage(props: CatalogPageProps) {
  const [page, t] = await Promise.all([catalogPage(props), getTranslations('catalog')])
  const key = { id: page.productId, store_id: page.store_id }
  const [product, { periods, currency }] = await Promise.all([
    read(onSurface('getProduct')(page.call), key),
    read(onSurface('getPriceHistory')(page.call), key),
  ])
  const history = periods.slice(0, 12).map(({ id, price, sku, starts_at }) => ({
    id,
    title: <Money amount={price} currency={currency} />,
    detail: product.variants.length > 1 ? sku : undefined,
    at: starts_at,
  }))
  return (
    <Frame page={page}>
      <PageHeader
        title={product.title}
        badges={<ProductStatus product={product} />}
        back={{ href: page.href('/products'), label: t('menu.products') }}
      >
        {product.is_active && (
          <ExternalLink href={`${page.shopUrl}/products/${product.slug}`}>{t('view_in_shop')}</ExternalLink>
        )}
        <ProductActions product={product} />
      </PageHeader>
      <ProductForm
        key={product.id}
        product={product}
        setup={page.setup}
        panels={!page.store_id && <DashboardSlot slot={productPanels} props={{ productId: product.id }} />}
        history={
          history.length > 0 && (
            <Card title={t('history.title')} description={t('history.text')}>
              <Timeline entries={history} />
            </Card>
          )
        }
      />
    </Frame>
  )
}

export async function CategoriesPage(props: CatalogPageProps) {
  const page = await catalogPage(props)
  return (
    <Frame page={page} tab="categories">
      <CategoryTree setup={page.setup} />
    </Frame>
  )
}
