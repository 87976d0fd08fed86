import { getTranslations } from 'next-intl/server'
import { ExternalLink } from '@/components/shell/external-link'
import { PageHeader } from '@/components/shell/page'
import { getProduct } from '@/lib/modules/catalog/api/store'
import { DeleteProduct, ProductForm } from '@/lib/modules/catalog/components/product-form'
import { productFormSetup } from '@/lib/modules/catalog/components/product-form-setup'
import { ProductStatus } from '@/lib/modules/catalog/components/product-table'
import { productPanels } from '@/lib/modules/contracts'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInStore } from '@/lib/next/read'
import { storefrontUrl } from '@/lib/routing/links'

export const generateMetadata = titled('catalog.product')

export default async function ProductPage({ params }: PageProps<'id'>) {
  const product = await read(getProduct, { id: Number((await params).id) })
  const [{ ctx, href }, t, setup] = await Promise.all([
    signedInStore(),
    getTranslations('catalog'),
    productFormSetup(),
  ])
  return (
    <>
      <PageHeader
        title={product.title}
        badges={<ProductStatus product={product} />}
        back={{ href: href('/products'), label: t('menu.products') }}
      >
        {product.is_active && (
          <ExternalLink href={`${storefrontUrl(ctx.origin, ctx.store)}/products/${product.slug}`}>
            {t('view_in_shop')}
          </ExternalLink>
        )}
        <DeleteProduct product={product} />
      </PageHeader>
      <ProductForm
        product={product}
        setup={setup}
        panels={<DashboardSlot slot={productPanels} props={{ productId: product.id }} />}
      />
    </>
  )
}
