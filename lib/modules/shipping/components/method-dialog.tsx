'use client'

import { Plus, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useFieldArray, useWatch } from 'react-hook-form'
import { Folded } from '@/components/shell/form/folded'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FormField, FormFields } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { LANGUAGE_NAMES, type Language } from '@/lib/i18n/languages'
import { createMethod, updateMethod } from '../actions'
import { METHOD_KINDS, type MethodChanges, type MethodView } from '../shapes'

export interface ShopFacts {
  currency: string
  /** The default one first. */
  languages: [Language, ...Language[]]
}

function Prices({ currency }: { currency: string }) {
  const t = useTranslations('shipping')
  const isByWeight = useWatch({ name: 'kind' }) === 'weight'
  const { fields, append, remove } = useFieldArray({ name: 'weight_rates' })
  const freeOver = {
    name: 'free_over',
    kind: 'money',
    currency,
    label: t('free_over'),
    optional: true,
    half: true,
  } as const
  if (!isByWeight)
    return (
      <FormFields
        items={[{ name: 'price', kind: 'money', currency, label: t('price'), half: true }, freeOver]}
      />
    )
  return (
    <div className="flex flex-col gap-4">
      {fields.map(({ id }, at) => (
        <div key={id} className="grid grid-cols-[1fr_1fr_auto] items-start gap-3">
          <FormField name={`weight_rates.${at}.up_to_grams`} kind="integer" label={t('up_to_grams')} half />
          <FormField
            name={`weight_rates.${at}.price`}
            kind="money"
            currency={currency}
            label={t('price')}
            half
          />
          <Button
            variant="ghost"
            size="icon"
            className="mt-6.5"
            aria-label={t('remove_step')}
            onClick={() => remove(at)}
          >
            <X />
          </Button>
        </div>
      ))}
      <div className="flex flex-wrap items-center gap-3">
        <Button size="small" onClick={() => append({ up_to_grams: null, price: null })}>
          <Plus />
          {t('add_step')}
        </Button>
        <p className="min-w-48 flex-1 text-[0.8125rem] text-muted">{t('weight_hint')}</p>
      </div>
      <FormFields items={[freeOver]} />
    </div>
  )
}

interface MethodDialogProps extends ShopFacts {
  zoneId: number | null
  method?: MethodView
  trigger?: ReactNode
  onClose?(): void
}

export function MethodDialog({
  zoneId,
  method,
  currency,
  languages: [main, ...others],
  ...opening
}: MethodDialogProps) {
  const t = useTranslations('shipping')
  const {
    kind = zoneId ? 'flat' : 'pickup',
    price = 0,
    free_over = null,
    is_active = true,
    translations = {},
  } = method ?? {}
  const weight_rates = method?.weight_rates.length ? method.weight_rates : [{ up_to_grams: 2000, price }]
  const texts = (code: Language, suffix = '') => [
    { name: `translations.${code}.name`, label: t('method_name') + suffix, optional: code !== main },
    {
      name: `translations.${code}.description`,
      label: t('details') + suffix,
      optional: true,
      hint: code === main ? t('details_hint') : undefined,
    },
  ]
  function save({ price, weight_rates, ...values }: MethodChanges) {
    const changes = { ...values, ...(values.kind === 'weight' ? { weight_rates } : { price }) }
    return method ? updateMethod({ ...changes, id: method.id }) : createMethod(changes)
  }
  return (
    <FormDialog<MethodChanges, MethodView>
      {...opening}
      title={t(method ? 'edit_method' : 'add_method')}
      submitLabel={t('save_method')}
      defaults={{ zone_id: zoneId, kind, price, free_over, is_active, translations, weight_rates }}
      action={save}
      items={[
        ...texts(main),
        others.length > 0 && (
          <Folded
            key="more"
            label={t('other_languages')}
            fields={others.flatMap((code) => texts(code, ` (${LANGUAGE_NAMES[code]})`))}
          />
        ),
        {
          name: 'kind',
          kind: 'select',
          label: t('kind'),
          options: METHOD_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) })),
        },
        <Prices key="prices" currency={currency} />,
        { name: 'is_active', kind: 'switch', label: t('offered') },
      ]}
    />
  )
}
