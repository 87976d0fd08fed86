'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Button } from './button'

const CODES = { not_found: 404, no_store: 404, forbidden: 403, failed: 500 }

/** The body of every surface's error pages. `children` offers a way on. */
export function ProblemPage({ kind, children }: { kind: keyof typeof CODES; children?: ReactNode }) {
  const t = useTranslations('common.problems')
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center px-6 py-24 text-center">
      <p className="text-sm font-semibold text-accent tabular-nums">{CODES[kind]}</p>
      <h1 className="mt-3 font-display text-3xl font-semibold tracking-tight text-balance">
        {t(`${kind}.title`)}
      </h1>
      <p className="mt-3 text-muted">{t(`${kind}.text`)}</p>
      <div className="mt-8 flex flex-wrap justify-center gap-3">{children}</div>
    </div>
  )
}

/** For `error.tsx`. The reference is also in the server's log. */
export function FailedPage({ error, retry }: { error: { digest?: string }; retry(): void }) {
  const t = useTranslations('common')
  return (
    <ProblemPage kind="failed">
      <Button variant="primary" size="wide" onClick={retry}>
        {t('try_again')}
      </Button>
      {error.digest && (
        <p className="w-full text-xs text-muted">{t('reference', { reference: error.digest })}</p>
      )}
    </ProblemPage>
  )
}
