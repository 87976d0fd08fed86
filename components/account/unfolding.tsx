'use client'

import type { ReactNode } from 'react'
import { usePlainForm } from '@/components/ui/plain-form'

interface UnfoldingProps {
  summary: ReactNode
  onlyWithAnswer?: boolean
  children: ReactNode
}

/** Open once its form has an answer, which without JavaScript comes with a fresh page. */
export function Unfolding({ summary, onlyWithAnswer, children }: UnfoldingProps) {
  const { data, error, redirectTo } = usePlainForm().state
  if (onlyWithAnswer && !data) return null
  return (
    <details open={Boolean(data || error || redirectTo)} className="group mt-2">
      <summary className="inline-flex min-h-7 list-none items-center gap-1 rounded font-medium text-accent">
        {summary}
      </summary>
      {children}
    </details>
  )
}
