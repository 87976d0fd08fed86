'use client'

import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useController } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Chips } from '@/components/shell/form/chips'
import { type Pickable, Picker } from '@/components/shell/form/picker'
import { Field } from '@/components/ui/field'
import { foldText } from '@/lib/i18n/slugs'

export type Names = Record<number, string>

/** The products, or the categories, that a voucher is limited to. */
export function ScopeField({ name, known }: { name: 'product_ids' | 'category_ids'; known: Names }) {
  const [t, { api }] = [useTranslations('promotions'), useDashboard()]
  const { field, fieldState } = useController<Record<typeof name, number[]>, typeof name>({ name })
  const [names, setNames] = useState(known)

  async function find(text: string): Promise<Pickable[]> {
    if (name === 'product_ids') {
      const query = new URLSearchParams({ search: text, limit: '20' })
      const { products } = await api<{ products: { id: number; title: string }[] }>(`/products?${query}`)
      return products.map(({ id, title }) => ({ id, label: title }))
    }
    const { categories } = await api<{ categories: { id: number; name: string }[] }>('/categories/details')
    return categories
      .filter((each) => foldText(each.name).includes(foldText(text)))
      .map(({ id, name }) => ({ id, label: name }))
  }
  async function search(text: string) {
    const found = await find(text)
    setNames((before) => ({ ...before, ...Object.fromEntries(found.map(({ id, label }) => [id, label])) }))
    return found
  }
  return (
    <div data-field={name} className="flex flex-col gap-3">
      <Field label={t(`fields.${name}`)} error={fieldState.error?.message} optional>
        {(control) => (
          <Picker
            {...control}
            search={search}
            onChange={(id) => field.onChange([...new Set([...field.value, id])])}
          />
        )}
      </Field>
      <Chips
        items={field.value.map((value) => ({ value, label: names[value] ?? t('deleted_item') }))}
        onRemove={(id) => field.onChange(field.value.filter((other) => other !== id))}
      />
    </div>
  )
}
