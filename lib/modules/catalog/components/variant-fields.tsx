'use client'

import { Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useController, useFieldArray, useFormContext, useWatch } from 'react-hook-form'
import { Folded } from '@/components/shell/form/folded'
import { type FieldSpec, FormField, FormFields } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Thumbnail } from '@/components/ui/thumbnail'
import type { CatalogSetup } from './catalog-setup'
import { OptionEditor } from './option-editor'
import type { ProductValues } from './product-values'

function useVariantFields({ currency, units }: CatalogSetup, index: number, hasStockField: boolean) {
  const t = useTranslations('catalog')
  const at = (name: string) => ({ name: `variants.${index}.${name}`, half: true })
  const main: FieldSpec[] = [
    { ...at('price'), kind: 'money', currency, label: t('fields.price') },
    { ...at('sale_price'), kind: 'money', currency, label: t('fields.sale_price'), optional: true },
    { ...at('sku'), label: t('fields.sku'), placeholder: t('fields.sku_hint') },
    ...(hasStockField ? [{ ...at('stock'), kind: 'integer' as const, label: t('fields.stock') }] : []),
  ]
  const unitOptions = units.map((value) => ({ value, label: value.replace('2', '²') }))
  const more: FieldSpec[] = [
    { ...at('sale_starts_at'), kind: 'datetime-local', label: t('fields.sale_starts'), optional: true },
    { ...at('sale_ends_at'), kind: 'datetime-local', label: t('fields.sale_ends'), optional: true },
    { ...at('gtin'), label: t('fields.gtin'), optional: true },
    { ...at('weight_grams'), kind: 'integer', label: t('fields.weight'), optional: true },
    {
      ...at('measure_amount'),
      kind: 'decimal',
      label: t('fields.measure'),
      hint: t('fields.measure_hint'),
      optional: true,
    },
    {
      ...at('measure_unit'),
      kind: 'select',
      label: t('fields.unit'),
      options: [{ value: '', label: '–' }, ...unitOptions],
      optional: true,
    },
  ]
  return { main, more }
}

function PictureChoice({ index }: { index: number }) {
  const t = useTranslations('catalog.variants')
  const { field } = useController({ name: `variants.${index}.image_id` })
  const pictures: ProductValues['pictures'] = useWatch({ name: 'pictures' })
  if (pictures.length === 0) return null
  return (
    <fieldset className="flex flex-wrap gap-2">
      <legend className="mb-1.5 text-sm font-medium">{t('picture')}</legend>
      {[{ id: null, url: null }, ...pictures].map(({ id, url }, place) => (
        <label
          key={id}
          className="relative rounded-control outline-offset-1 outline-accent has-checked:outline-2 has-focus-visible:outline-dashed"
        >
          <Thumbnail src={url} className="size-12" />
          <input
            type="radio"
            name={field.name}
            aria-label={id ? t('picture_number', { number: place }) : t('no_picture')}
            checked={field.value === id}
            onChange={() => field.onChange(id)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
        </label>
      ))}
    </fieldset>
  )
}

interface RowProps {
  setup: CatalogSetup
  index: number
  names: string[]
  hasStockField: boolean
  onRemove?(): void
}

function VariantRow({ setup, index, names, hasStockField, onRemove }: RowProps) {
  const [t, { main, more }] = [useTranslations('catalog'), useVariantFields(setup, index, hasStockField)]
  const values: string[] = useWatch({ name: `variants.${index}.values` }) ?? []
  const title = values.filter(Boolean).join(' / ') || t('shop.variant')
  const renaming = names.map((label, option) => ({
    name: `variants.${index}.values.${option}`,
    label,
    half: true,
  }))
  if (names.length === 0 && !onRemove) {
    return <FormFields items={[...main, <Folded key="more" label={t('variants.more')} fields={more} />]} />
  }
  return (
    <fieldset aria-label={title} className="flex min-w-0 flex-col gap-2 border-t pt-2">
      <div className="flex min-h-8 items-center justify-between gap-2">
        <p className="text-sm font-semibold">{title}</p>
        {onRemove && (
          <Button
            variant="ghost"
            size="small"
            aria-label={t('variants.remove', { name: title })}
            onClick={onRemove}
          >
            <Trash2 />
          </Button>
        )}
      </div>
      <div className="grid grid-cols-2 gap-3 @lg:grid-cols-4">
        {main.map((field) => (
          <FormField key={field.name} {...field} optional={false} />
        ))}
      </div>
      <Folded label={t('variants.more')} fields={[...renaming, ...more]}>
        <PictureChoice index={index} />
      </Folded>
    </fieldset>
  )
}

/** One variant's fields or, once the product has options, the matrix of their combinations. */
export function VariantFields({ setup }: { setup: CatalogSetup }) {
  const { getValues, setValue, control } = useFormContext<ProductValues>()
  const { fields, replace, remove } = useFieldArray({ control, name: 'variants', keyName: 'key' })
  const [names, isDigital] = useWatch({ control, name: ['option_names', 'is_digital'] })
  return (
    <div className="flex flex-col gap-4">
      <div>
        <OptionEditor
          matrix={{ names, variants: fields }}
          current={() => ({ names: getValues('option_names'), variants: getValues('variants') })}
          onChange={(next) => {
            setValue('option_names', next.names, { shouldDirty: true })
            replace(next.variants)
          }}
        />
      </div>
      {fields.map(({ key, id }, index) => (
        <VariantRow
          key={key}
          {...{ setup, index, names }}
          hasStockField={!id && !isDigital}
          onRemove={fields.length > 1 ? () => remove(index) : undefined}
        />
      ))}
    </div>
  )
}
