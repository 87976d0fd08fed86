'use client'

import { ChevronDown, Ellipsis } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { toast } from 'sonner'
import { Button } from '@/components/ui/button'
import { Menu, MenuItem } from '@/components/ui/menu'
import type { ActionResult } from '@/lib/next/action-result'
import { useRefresh } from './dashboard-context'

export type MenuAction = { label: string; icon: ReactNode; destructive?: boolean } & (
  | { run(): Promise<ActionResult<unknown>>; success: string }
  /** For a step that asks first: a `FormDialog` with this `onClose`. */
  | { dialog(onClose: () => void): ReactNode }
)

/** What can be done to a page's subject or, given its name, to one row. */
export function ActionMenu({ actions, rowName }: { actions: (MenuAction | false)[]; rowName?: string }) {
  const [t, refresh] = [useTranslations(), useRefresh()]
  const [asked, setAsked] = useState<ReactNode>()
  const offered = actions.filter((action) => action !== false)
  if (offered.length === 0) return null

  async function choose(action: MenuAction) {
    if ('dialog' in action) return setAsked(action.dialog(() => setAsked(undefined)))
    const result = await action.run().catch(() => undefined)
    if (!result?.ok) return toast.error(result?.error.message ?? t('common.offline'))
    toast.success(action.success)
    refresh()
  }

  const trigger = rowName ? (
    <Button variant="ghost" size="icon" aria-label={t('shell.actions_for', { name: rowName })}>
      <Ellipsis />
    </Button>
  ) : (
    <Button>
      {t('shell.actions')}
      <ChevronDown />
    </Button>
  )
  return (
    <>
      <Menu trigger={trigger}>
        {offered.map((action) => (
          <MenuItem key={action.label} onSelect={() => choose(action)}>
            {action.icon}
            <span className={action.destructive ? 'text-danger' : undefined}>{action.label}</span>
          </MenuItem>
        ))}
      </Menu>
      {asked}
    </>
  )
}
