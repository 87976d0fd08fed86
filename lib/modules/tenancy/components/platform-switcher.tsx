'use client'

import { Blocks, ChevronsUpDown, Globe } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { toast } from 'sonner'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { mayLeavePage } from '@/components/shell/form/use-leave-warning'
import { Button } from '@/components/ui/button'
import { Menu, MenuChoices } from '@/components/ui/menu'

interface SwitcherProps {
  platforms: { id: number; name: string }[]
  selected: number | null
}

export function PlatformSwitcher({ platforms, selected }: SwitcherProps) {
  const [t, { api, root, permissions }] = [useTranslations(), useDashboard()]
  const choices = [
    ...(permissions === 'all' ? [{ value: '', label: t('tenancy.platforms.all'), icon: <Globe /> }] : []),
    ...platforms.map(({ id, name }) => ({ value: String(id), label: name, icon: <Blocks /> })),
  ]
  const current = choices.find(({ value }) => value === String(selected ?? ''))

  // A full load, as the menu, the colours and every list change.
  const choose = (value: string) =>
    mayLeavePage() &&
    api('/auth/select-platform', { platform_id: Number(value) || null }).then(
      () => window.location.assign(root),
      (error: unknown) => toast.error(failureText(error, t('common.offline'))),
    )

  const trigger = (
    <Button aria-label={`${t('tenancy.fields.platform')}: ${current?.label}`} className="mx-3 mt-1">
      {current?.icon}
      <span className="flex-1 truncate text-left">{current?.label}</span>
      <ChevronsUpDown className="text-muted" />
    </Button>
  )
  return (
    <Menu trigger={trigger}>
      <MenuChoices value={current?.value ?? ''} choices={choices} onChoose={choose} />
    </Menu>
  )
}
