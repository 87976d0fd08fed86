'use client'

import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { toast } from 'sonner'
import { Button } from '@/components/ui/button'
import { useRefresh } from '../dashboard-context'
import { FLOATING_BAR } from '../form/form'
import { FormDialog } from '../form/form-dialog'
import type { BulkAction, RowByRowAction } from './table-types'

interface BulkBarProps<Row> {
  rows: Row[]
  actions: BulkAction<Row>[]
  /** Called with the rows that stay selected: those that failed. */
  onDone(rows: Row[]): void
}

export function BulkBar<Row>({ rows, actions, onDone }: BulkBarProps<Row>) {
  const [t, refresh] = [useTranslations(), useRefresh()]
  const [running, setRunning] = useState<string>()

  const [asked, setAsked] = useState<ReactNode>()

  async function runAll({ label, run }: RowByRowAction<Row>) {
    setRunning(label)
    const failures = new Map<Row, string>()
    for (const row of rows) {
      const result = await run(row).catch(() => undefined)
      if (!result?.ok) failures.set(row, result?.error.message ?? t('common.offline'))
    }
    const [reason] = failures.values()
    if (reason) toast.error(t('shell.table.failed', { count: failures.size, reason }))
    else toast.success(t('shell.table.done', { count: rows.length }))
    setRunning(undefined)
    onDone([...failures.keys()])
    refresh()
    return { ok: true as const, data: null }
  }

  return (
    <div className={FLOATING_BAR}>
      <p role="status" className="mr-auto pr-4 text-sm font-medium">
        {t('shell.table.selected', { count: rows.length })}
      </p>
      {actions.map((action) =>
        'dialog' in action ? (
          <Button
            key={action.label}
            onClick={() =>
              setAsked(
                action.dialog(
                  rows,
                  () => setAsked(undefined),
                  () => onDone([]),
                ),
              )
            }
          >
            {action.label}
          </Button>
        ) : action.warning ? (
          <FormDialog
            key={action.label}
            trigger={<Button className="text-danger">{action.label}</Button>}
            title={action.label}
            description={action.warning(rows)}
            submitLabel={action.label}
            destructive
            defaults={{}}
            action={() => runAll(action)}
          />
        ) : (
          <Button key={action.label} pending={running === action.label} onClick={() => runAll(action)}>
            {action.label}
          </Button>
        ),
      )}
      <Button variant="ghost" size="icon" aria-label={t('shell.table.deselect')} onClick={() => onDone([])}>
        <X />
      </Button>
      {asked}
    </div>
  )
}
