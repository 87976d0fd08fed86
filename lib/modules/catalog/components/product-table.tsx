'use client'

import { Plus, Tag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { BulkAction, ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { ButtonLink } from '@/components/ui/button'
import { Money, Time } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'
import { deleteProduct, updateProduct } from '../actions'
import type { ManagedProductView, ProductView } from '../shapes'
import { useBulkDialogs } from './bulk-dialogs'
import type { CatalogSetup } from './catalog-setup'
import { categoryOptions } from './category-options'

export function ProductStatus({ product }: { product: ProductView }) {
  const t = useTranslations('catalog.status')
  return (
    <Badge tone={product.is_active ? 'success' : 'neutral'}>
      {t(product.is_active ? 'active' : 'draft')}
    </Badge>
  )
}

export function ProductTable({
  initial,
  setup,
  actions,
}: {
  initial: ListReply<'products', ManagedProductView>
  setup: CatalogSetup
  actions: ReactNode
}) {
  const t = useTranslations('catalog')
  const { href, can, storeId: store_id } = useDashboard()
  const add = can('products.manage') && (
    <ButtonLink href={href('/products/new')} variant="primary">
      <Plus />
      {t('add')}
    </ButtonLink>
  )
  const bulkActions: BulkAction<ProductView>[] = [
    { label: t('publish'), run: ({ id }) => updateProduct({ id, store_id, is_active: true }) },
    { label: t('unpublish'), run: ({ id }) => updateProduct({ id, store_id, is_active: false }) },
    ...useBulkDialogs(setup),
    {
      label: t('delete'),
      run: ({ id }) => deleteProduct({ id, store_id }),
      warning: (rows) => t('delete_warning', { names: rows.map((row) => row.title).join(', ') }),
    },
  ]
  const stock = ({ is_digital, available_inventory: count }: ProductView) =>
    is_digital ? (
      t('unlimited')
    ) : (
      <span className={count === 0 ? 'text-danger' : ''}>{t('in_stock', { count })}</span>
    )

  return (
    <>
      <PageHeader title={t('menu.products')}>
        {actions}
        {add}
      </PageHeader>
      <DataTable<'products', ManagedProductView>
        path="/products"
        items="products"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('search')}
        filters={[
          {
            name: 'is_active',
            label: t('status.any'),
            options: [
              { value: 'true', label: t('status.active') },
              { value: 'false', label: t('status.draft') },
            ],
          },
          ...(setup.categories.length > 0
            ? [{ name: 'category', label: t('categories.any'), options: categoryOptions(setup.categories) }]
            : []),
        ]}
        bulkActions={can('products.manage') ? bulkActions : []}
        rowKey={(product) => product.id}
        rowHref={(product) => href(`/products/${product.id}`)}
        empty={{ icon: <Tag />, title: t('empty'), text: t('empty_text'), action: add }}
        columns={[
          {
            header: t('product'),
            sort: 'title',
            cell: ({ images, title, sku, variants, is_active }) => (
              <NameCell
                lead={<Thumbnail src={images[0]?.thumbnails.small} />}
                name={title}
                detail={
                  <>
                    {!is_active && <span className="sm:hidden">{t('status.draft')} · </span>}
                    {variants.length > 1 ? t('variant_count', { count: variants.length }) : sku}
                  </>
                }
              />
            ),
          },
          { header: t('status.title'), from: 'sm', cell: (product) => <ProductStatus product={product} /> },
          { header: t('fields.stock'), from: 'md', cell: stock },
          {
            header: t('added'),
            from: 'xl',
            sort: 'created_at',
            cell: (product) => <Time value={product.created_at} />,
          },
          {
            header: t('fields.price'),
            sort: 'price',
            alignEnd: true,
            cell: ({ price, sale_price, is_on_sale, currency }) => (
              <Money amount={(is_on_sale ? sale_price : null) ?? price} currency={currency} />
            ),
          },
        ]}
      />
    </>
  )
}
