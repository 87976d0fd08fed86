'use client'

import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef } from 'react'
import { useDashboard, useRefresh } from '@/components/shell/dashboard-context'
import { Folded } from '@/components/shell/form/folded'
import { Form, type Section } from '@/components/shell/form/form'
import type { FieldSpec } from '@/components/shell/form/form-field'
import { createProduct, updateProduct } from '../actions'
import type { ManagedProductView } from '../shapes'
import type { CatalogSetup } from './catalog-setup'
import { categoryOptions } from './category-options'
import { PhotoField } from './photo-field'
import { type ProductValues, toInput, toValues } from './product-values'
import { TextFields } from './text-fields'
import { VariantFields } from './variant-fields'

function useSideSections({ categories, taxClasses, conditions }: CatalogSetup, isNew: boolean): Section[] {
  const t = useTranslations('catalog')
  const flag = (name: 'active' | 'featured' | 'digital'): FieldSpec => ({
    name: `is_${name}`,
    kind: 'switch',
    label: t(`fields.${name}`),
    hint: t(`fields.${name}_hint`),
  })
  const party = (name: string): FieldSpec[] => [
    { name: `${name}.name`, label: t('safety.name') },
    { name: `${name}.address`, kind: 'textarea', label: t('safety.address') },
    { name: `${name}.contact`, label: t('safety.contact') },
  ]
  return [
    {
      title: t('sections.visibility'),
      items: [
        flag('active'),
        flag('featured'),
        !isNew && { name: 'slug', label: t('fields.slug'), hint: t('fields.slug_hint') },
      ],
    },
    {
      title: t('sections.organisation'),
      items: [
        { name: 'brand', label: t('fields.brand'), optional: true },
        { name: 'tags', label: t('fields.tags'), hint: t('fields.tags_hint'), optional: true },
        categories.length > 0 && {
          name: 'category_ids',
          kind: 'checkboxes',
          label: t('fields.categories'),
          options: categoryOptions(categories).map(({ value, label }) => ({ value: Number(value), label })),
        },
      ],
    },
    {
      title: t('sections.selling'),
      items: [
        {
          name: 'tax_class',
          kind: 'select',
          label: t('fields.tax_class'),
          options: taxClasses.map((value) => ({ value, label: t(`tax_classes.${value}`) })),
        },
        {
          name: 'condition',
          kind: 'select',
          label: t('fields.condition'),
          options: conditions.map((value) => ({ value, label: t(`shop.conditions.${value}`) })),
        },
        { name: 'min_quantity', kind: 'integer', label: t('fields.min_quantity'), half: true },
        {
          name: 'max_quantity',
          kind: 'integer',
          label: t('fields.max_quantity'),
          half: true,
          optional: true,
        },
        flag('digital'),
      ],
    },
    {
      title: t('shop.safety.title'),
      description: t('safety.text'),
      items: (['manufacturer', 'responsible_person'] as const).map((name) => (
        <Folded key={name} label={t(`shop.safety.${name}`)} fields={party(name)} />
      )),
    },
  ]
}

/** Refuses once to overwrite someone else's change. Saving again, having been told, does. */
function useSave(id?: number) {
  const [{ storeId: store_id }, refresh] = [useDashboard(), useRefresh()]
  const seen = useRef(0)
  return async (values: ProductValues) => {
    const input = { ...toInput(values), store_id, version: Math.max(values.version, seen.current) }
    const result = await (id ? updateProduct({ ...input, id }) : createProduct(input))
    if (result.ok) seen.current = result.data.version
    else if (result.error.error_code === 'PRODUCT_CHANGED') {
      seen.current = Number(result.error.details.version)
      refresh()
    }
    return result
  }
}

interface ProductFormProps {
  product?: ManagedProductView
  setup: CatalogSetup
  panels?: ReactNode
  history?: ReactNode
}

export function ProductForm({ product, setup, panels, history }: ProductFormProps) {
  const [t, router, { href, can }] = [useTranslations('catalog'), useRouter(), useDashboard()]
  return (
    <Form
      defaults={toValues(product, setup)}
      action={useSave(product?.id)}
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
          items: [<VariantFields key="variants" setup={setup} />],
        },
      ]}
      belowMain={panels}
      side={useSideSections(setup, !product)}
      belowSide={history}
    />
  )
}
