import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/i18n/languages'
import { answerImport } from '../actions'
import type { ImportDetail } from '../shapes'

export function OptionsDialog({ found, label }: { found: ImportDetail; label: string }) {
  const [t, { storeId: store_id }] = [useTranslations('marketplace.options'), useDashboard()]
  const { language, fetch_images, assumed_stock, exchange_rates, decimal_marks } = found.options
  // The marks go by position, as a column's name may not be a path in a form.
  const [rates, marks] = [Object.entries(exchange_rates), Object.entries(decimal_marks)]
  const markOptions = [
    { value: '.', label: '1,234.50' },
    { value: ',', label: '1.234,50' },
  ]
  return (
    <FormDialog
      trigger={<Button size="small">{label}</Button>}
      title={t('title')}
      submitLabel={t('apply')}
      items={[
        {
          name: 'language',
          kind: 'select',
          label: t('language'),
          options: LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
        },
        { name: 'assumed_stock', kind: 'integer', label: t('assumed_stock'), hint: t('assumed_stock_hint') },
        ...rates.map(([currency]) => ({
          name: `exchange_rates.${currency}`,
          kind: 'decimal' as const,
          digits: 6,
          label: `1 ${currency}`,
          suffix: found.currency,
        })),
        ...marks.map(([column], index) => ({
          name: `marks.${index}`,
          kind: 'select' as const,
          label: t('numbers', { column }),
          options: markOptions,
        })),
        { name: 'fetch_images', kind: 'switch', label: t('fetch_images'), hint: t('fetch_images_hint') },
      ]}
      defaults={{
        language,
        fetch_images,
        assumed_stock,
        exchange_rates,
        marks: marks.map(([, mark]) => mark),
      }}
      action={({ marks: chosen, ...values }) => {
        const decimal_marks = Object.fromEntries(
          marks.map(([column, mark], index) => [column, chosen[index] ?? mark]),
        )
        return answerImport({ id: found.id, store_id, ...values, decimal_marks })
      }}
    />
  )
}

export function ImportOptions({ found, canChange }: { found: ImportDetail; canChange: boolean }) {
  const [t, formats] = [useTranslations('marketplace'), useFormats()]
  const { language, fetch_images, assumed_stock, exchange_rates } = found.options
  const rates = Object.entries(exchange_rates).map(
    ([currency, rate]) => `1 ${currency} = ${rate} ${found.currency}`,
  )
  return (
    <Card
      title={t('options.title')}
      action={canChange && <OptionsDialog found={found} label={t('options.change')} />}
    >
      <Facts
        items={[
          [t('options.language'), LANGUAGE_NAMES[language]],
          [t('options.assumed_stock'), formats.number(assumed_stock)],
          [t('options.fetch_images'), t(fetch_images ? 'changes.yes' : 'changes.no')],
          [t('options.rates'), rates.join('\n')],
        ]}
      />
    </Card>
  )
}
