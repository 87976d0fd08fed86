import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { toast } from 'sonner'
import { useDashboard, useRefresh } from '@/components/shell/dashboard-context'
import type { ActionResult } from '@/lib/next/action-result'
import { answerImport } from '../actions'
import type { ImportOptions } from '../shapes'

/** Runs a step that needs no form, and shows why if it fails. */
export function useStep() {
  const [t, refresh] = [useTranslations('common'), useRefresh()]
  const [isPending, setPending] = useState(false)
  async function run(step: Promise<ActionResult<unknown>>) {
    setPending(true)
    const result = await step.catch(() => undefined)
    setPending(false)
    if (result?.ok) return refresh()
    toast.error(result ? (Object.values(result.error.fields)[0] ?? result.error.message) : t('offline'))
  }
  return { isPending, run }
}

/** Changes an import's options, after which its file is read again. */
export function useAnswer(id: number) {
  const [{ storeId: store_id }, { isPending, run }] = [useDashboard(), useStep()]
  return {
    isPending,
    answer: (changes: Partial<ImportOptions>) => run(answerImport({ id, store_id, ...changes })),
  }
}
