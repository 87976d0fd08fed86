import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { NumberInput } from '@/components/shell/form/number-input'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Field } from '@/components/ui/field'
import { Notice } from '@/components/ui/notice'
import type { ImportDetail, ImportQuestion } from '../shapes'
import { useAnswer } from './use-answer'
import { useFieldLabel } from './use-field-label'

type Asking<Type> = { found: ImportDetail; question: Extract<ImportQuestion, { type: Type }> }

function NumberFormat({ found, question: { column, line, value } }: Asking<'number_format'>) {
  const [t, { answer, isPending }] = [useTranslations('marketplace.questions'), useAnswer(found.id)]
  const [, whole = '', mark = ',', rest = ''] = /(\d+)([.,])(\d+)/.exec(value) ?? []
  const [own, other] = mark === ',' ? ([',', '.'] as const) : (['.', ','] as const)
  const say = (decimal: '.' | ',') => () => answer({ decimal_marks: { [column]: decimal } })
  return (
    <Card title={t('number', { value })} description={t('number_text', { column, line })}>
      <div className="flex flex-wrap gap-2">
        <Button disabled={isPending} onClick={say(other)}>
          {t('thousands', { number: whole + rest })}
        </Button>
        <Button disabled={isPending} onClick={say(own)}>
          {t('decimals', { low: whole, high: String(Number(whole) + 1) })}
        </Button>
      </div>
    </Card>
  )
}

function Currency({ found, question: { currency } }: Asking<'currency'>) {
  const [t, { answer, isPending }] = [useTranslations('marketplace.questions'), useAnswer(found.id)]
  const [rate, setRate] = useState<unknown>(null)
  const convert = (rate: number) => answer({ exchange_rates: { [currency]: rate } })
  return (
    <Card title={t('currency', { currency, own: found.currency })} description={t('currency_text')}>
      <div className="flex flex-wrap items-end gap-2">
        <Field label={t('rate', { currency })} className="w-44">
          {(control) => (
            <NumberInput
              {...control}
              value={rate as number | null}
              onChange={setRate}
              digits={6}
              suffix={found.currency}
            />
          )}
        </Field>
        <Button
          variant="primary"
          disabled={isPending || typeof rate !== 'number' || rate <= 0}
          onClick={() => convert(rate as number)}
        >
          {t('convert')}
        </Button>
        <Button disabled={isPending} onClick={() => convert(1)}>
          {t('keep_numbers')}
        </Button>
      </div>
    </Card>
  )
}

export function ImportQuestions({ found }: { found: ImportDetail }) {
  const [t, labelOf] = [useTranslations('marketplace.questions'), useFieldLabel()]
  return found.questions.map((question) => {
    const key = JSON.stringify(question)
    if (question.type === 'number_format') return <NumberFormat key={key} {...{ found, question }} />
    if (question.type === 'currency') return <Currency key={key} {...{ found, question }} />
    return (
      <Notice key={key} tone="warning">
        {t('mapping', { fields: question.fields.map(labelOf).join(', ') })}
      </Notice>
    )
  })
}
