import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { createProduct } from '@/lib/modules/catalog/api/store'
import { ProductForm } from '@/lib/modules/catalog/components/product-form'
import { productFormSetup } from '@/lib/modules/catalog/components/product-form-setup'
import { titled } from '@/lib/next/page-text'
import { requireAccess, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('catalog.add')

export default async function NewProductPage() {
  const [{ href }, t] = await Promise.all([
    signedInCall(),
    getTranslations('catalog'),
    requireAccess(createProduct),
  ])
  return (
    <>
      <PageHeader title={t('add')} back={{ href: href('/products'), label: t('menu.products') }} />
      <ProductForm setup={await productFormSetup()} />
    </>
  )
}
