'use client'

import { useTranslations } from 'next-intl'
import { useRef, useState, useTransition } from 'react'
import { failureText } from '@/components/call-api'
import { useDashboard, useRefresh } from '@/components/shell/dashboard-context'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { FieldError } from '@/components/ui/field'
import { Logo } from '@/components/ui/logo'
import { removePlatformLogo } from '../actions'

export function PlatformLogo({ platformId: id, logoUrl }: { platformId: number; logoUrl: string | null }) {
  const [t, { api, can }, refresh] = [useTranslations(), useDashboard(), useRefresh()]
  const input = useRef<HTMLInputElement>(null)
  const [problem, setProblem] = useState<string>()
  const [isBusy, start] = useTransition()

  const attempt = (work: () => Promise<string | undefined>) =>
    start(async () => {
      setProblem(await work().catch((error: unknown) => failureText(error, t('common.offline'))))
      refresh()
    })
  const upload = (file: File) => {
    const form = new FormData()
    form.set('file', file)
    attempt(() => api(`/platforms/${id}/logo`, form).then(() => undefined))
  }
  const remove = () =>
    attempt(() => removePlatformLogo({ id }).then((result) => (result.ok ? undefined : result.error.message)))

  return (
    <Card title={t('cms.logo.title')} description={t('cms.logo.text')}>
      <div className="flex flex-wrap items-center gap-2">
        <Logo src={logoUrl} className="mr-2 size-14" />
        {can('platforms.manage') && (
          <>
            <Button pending={isBusy} onClick={() => input.current?.click()}>
              {t('cms.logo.upload')}
            </Button>
            {logoUrl && (
              <Button variant="ghost" onClick={remove}>
                {t('cms.logo.remove')}
              </Button>
            )}
          </>
        )}
        <input
          ref={input}
          type="file"
          accept="image/*"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) upload(target.files[0])
            target.value = ''
          }}
        />
        {problem && <FieldError>{problem}</FieldError>}
      </div>
    </Card>
  )
}
