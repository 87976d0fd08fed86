'use client'

import { Trash2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { type FieldSpec, FormField, type FormItem } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import type { Language } from '@/lib/i18n/languages'
import { createProduct, deleteProduct, updateProduct } from '../actions'
import type { ManagedProductView } from '../shapes'
import { PhotoField } from './photo-field'
import type { ProductFormSetup } from './product-form-setup'
import { TextFields } from './text-fields'

function defaultsOf(product: ManagedProductView | undefined, [, ...others]: ProductFormSetup['languages']) {
  const priced =
    product?.variants.map(({ id, sku, price, sale_price }) => ({ id, sku, price, sale_price })) ?? []
  const { id, ...only } = priced[0] ?? {
    id: 0,
    sku: '',
    price: null as unknown as number,
    sale_price: null,
    stock: null,
  }
  const textIn = (language: Language) => ({
    title: product?.translations[language]?.title ?? '',
    description: product?.translations[language]?.description ?? '',
  })
  return {
    title: product?.title ?? '',
    description: product?.description ?? '',
    ...(priced.length > 1 ? { variants: priced } : only),
    translations: Object.fromEntries(others.map((language) => [language, textIn(language)])),
    slug: product?.slug,
    brand: product?.brand ?? '',
    tax_class: product?.tax_class ?? 'standard',
    is_active: product?.is_active ?? true,
    is_featured: product?.is_featured ?? false,
    image_ids: product?.images.map((image) => image.id) ?? [],
    category_ids: product?.category_ids ?? [],
  }
}

function usePriceItems(product: ManagedProductView | undefined, currency: string): FormItem[] {
  const t = useTranslations('catalog.fields')
  const fields = (path: string): FieldSpec[] => [
    { name: `${path}price`, kind: 'money', currency, label: t('price'), half: true },
    {
      name: `${path}sale_price`,
      kind: 'money',
      currency,
      label: t('sale_price'),
      half: true,
      optional: !path,
    },
    {
      name: `${path}sku`,
      label: t('sku'),
      half: true,
      optional: !product,
      hint: product ? undefined : t('sku_hint'),
    },
  ]
  if (!product)
    return [
      ...fields(''),
      {
        name: 'stock',
        kind: 'integer',
        label: t('stock'),
        hint: t('stock_hint'),
        half: true,
        optional: true,
      },
    ]
  if (product.variants.length === 1) return fields('')
  return product.variants.map((variant, index) => (
    <fieldset key={variant.id} className="grid min-w-0 gap-3 rounded-control border p-3 @md:grid-cols-3">
      <legend className="px-1 text-sm font-semibold">{variant.title ?? variant.sku}</legend>
      {fields(`variants.${index}.`).map((field) => (
        <FormField key={field.name} {...field} />
      ))}
    </fieldset>
  ))
}

export function ProductForm({
  product,
  setup,
  panels,
}: {
  product?: ManagedProductView
  setup: ProductFormSetup
  panels?: ReactNode
}) {
  const [t, router] = [useTranslations('catalog'), useRouter()]
  const { href, can } = useDashboard()
  return (
    <Form
      defaults={defaultsOf(product, setup.languages)}
      action={(values) => (product ? updateProduct({ ...values, id: product.id }) : createProduct(values))}
      readOnly={!can('products.manage')}
      {...(!product && {
        createLabel: t('create'),
        success: t('created'),
        onSaved: (created: ManagedProductView) => router.push(href(`/products/${created.id}`)),
      })}
      main={[
        { title: t('sections.text'), items: [<TextFields key="text" languages={setup.languages} />] },
        { title: t('sections.photos'), items: [<PhotoField key="photos" images={product?.images ?? []} />] },
        {
          title: t('sections.price'),
          description: t(setup.pricesIncludeTax ? 'sections.with_vat' : 'sections.without_vat'),
          items: usePriceItems(product, setup.currency),
        },
      ]}
      belowMain={panels}
      side={[
        {
          title: t('sections.visibility'),
          items: [
            { name: 'is_active', kind: 'switch', label: t('fields.active'), hint: t('fields.active_hint') },
            {
              name: 'is_featured',
              kind: 'switch',
              label: t('fields.featured'),
              hint: t('fields.featured_hint'),
            },
            product && { name: 'slug', label: t('fields.slug') },
          ],
        },
        {
          title: t('sections.organisation'),
          items: [
            { name: 'brand', label: t('fields.brand'), optional: true },
            {
              name: 'tax_class',
              kind: 'select',
              label: t('fields.tax_class'),
              options: setup.taxClasses.map((value) => ({ value, label: t(`tax_classes.${value}`) })),
            },
            setup.categories.length > 0 && {
              name: 'category_ids',
              kind: 'checkboxes',
              label: t('fields.categories'),
              options: setup.categories,
            },
          ],
        },
      ]}
    />
  )
}

export function DeleteProduct({ product }: { product: ManagedProductView }) {
  const [t, router] = [useTranslations('catalog'), useRouter()]
  const { href, can } = useDashboard()
  if (!can('products.manage')) return null
  return (
    <FormDialog
      trigger={
        <Button>
          <Trash2 />
          {t('delete')}
        </Button>
      }
      title={t('delete')}
      description={t('delete_warning', { names: product.title })}
      submitLabel={t('delete')}
      success={t('deleted')}
      destructive
      defaults={{ id: product.id }}
      action={deleteProduct}
      onSaved={() => router.push(href('/products'))}
    />
  )
}
