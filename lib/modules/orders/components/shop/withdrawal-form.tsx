'use client'

import { useTranslations } from 'next-intl'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { PlainError, PlainField, PlainForm, SubmitButton, usePlainForm } from '@/components/ui/plain-form'
import { withdraw } from '../../actions'

type Known = Partial<Record<'name' | 'order_number' | 'email' | 'note', string>>

/** The first press checks the details, and the second confirms them. */
function Steps({ known }: { known: Known }) {
  const [t, formats] = [useTranslations('orders.shop.withdrawal'), useFormats()]
  const answer = usePlainForm().state.data as (Known & { received_at: string | null }) | undefined
  if (answer?.received_at)
    return (
      <Notice tone="success">
        {t('received', { number: answer.order_number ?? '', time: formats.dateTime(answer.received_at) })}
      </Notice>
    )
  const field = (name: keyof Known) => ({
    name,
    label: t(name),
    defaultValue: (answer ?? known)[name] ?? '',
    readOnly: answer !== undefined && name === 'order_number',
  })
  return (
    <>
      <PlainField {...field('name')} autoComplete="name" />
      <PlainField {...field('order_number')} />
      <PlainField {...field('email')} type="email" autoComplete="email" />
      <PlainField {...field('note')} hint={t('note_hint')} optional />
      <PlainError shownAt={['name', 'order_number', 'email', 'note']} />
      {answer && <Notice>{t('confirm_text', { number: answer.order_number ?? '' })}</Notice>}
      {answer && <input type="hidden" name="confirm" value="true" />}
      <SubmitButton>{t(answer ? 'confirm' : 'continue')}</SubmitButton>
    </>
  )
}

export function WithdrawalForm({ known }: { known: Known }) {
  return (
    <PlainForm action={withdraw} className="flex flex-col gap-5">
      <Steps known={known} />
    </PlainForm>
  )
}
