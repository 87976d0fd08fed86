'use client'

import { useTranslations } from 'next-intl'
import { useState, useTransition } from 'react'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { connectStripe, disconnectStripe } from '../actions'
import type { StripeView } from '../shapes'

const TONES = {
  unavailable: 'neutral',
  not_connected: 'neutral',
  incomplete: 'warning',
  in_review: 'warning',
  ready: 'success',
} as const

export function StripeConnection({
  stripe: { state, account_id, platform_fee_percent: fee },
}: {
  stripe: StripeView
}) {
  const [t, common, formats] = [useTranslations('payments.stripe'), useTranslations('common'), useFormats()]
  const [isLeaving, leave] = useTransition()
  const [problem, setProblem] = useState<string>()
  async function connect() {
    const result = await connectStripe({}).catch(() => undefined)
    if (result?.ok) window.location.assign(result.data.onboarding_url)
    else setProblem(result?.error.message ?? common('offline'))
  }
  return (
    <div className="flex flex-col items-start gap-3 text-sm">
      <p className="flex flex-wrap items-center gap-2">
        <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>
        <span className="font-mono text-xs text-muted">{account_id}</span>
      </p>
      <p className="text-muted" suppressHydrationWarning>
        {t(`hints.${state}`)} {fee > 0 && t('fee', { percent: formats.percent(fee) })}
      </p>
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {state !== 'unavailable' && state !== 'ready' && (
          <Button variant="primary" pending={isLeaving} onClick={() => leave(connect)}>
            {t(account_id ? 'continue' : 'connect')}
          </Button>
        )}
        {account_id && (
          <FormDialog
            destructive
            trigger={<Button>{t('disconnect')}</Button>}
            title={t('disconnect')}
            description={t('disconnect_text', { account: account_id })}
            submitLabel={t('disconnect')}
            defaults={{}}
            action={disconnectStripe}
          />
        )}
      </div>
    </div>
  )
}
