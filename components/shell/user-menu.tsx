'use client'

import { CircleUser, LogOut, Monitor, Moon, Sun } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { toast } from 'sonner'
import { ApiError, failureText } from '@/components/call-api'
import { Menu, MenuChoices, MenuItem, MenuSeparator } from '@/components/ui/menu'
import { Avatar } from '@/components/ui/thumbnail'
import { YEAR_SECONDS } from '@/lib/http/cookies'
import { useDashboard } from './dashboard-context'

function AppearanceChoices() {
  const t = useTranslations('shell.appearance')
  const { dataset } = document.documentElement
  const [appearance, setAppearance] = useState(dataset.appearance ?? 'system')
  const choose = (value: string) => {
    dataset.appearance = value
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
    document.cookie = `appearance=${value}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`
    setAppearance(value)
  }
  const choices = [
    { value: 'system', label: t('system'), icon: <Monitor /> },
    { value: 'light', label: t('light'), icon: <Sun /> },
    { value: 'dark', label: t('dark'), icon: <Moon /> },
  ]
  return <MenuChoices value={appearance} choices={choices} onChoose={choose} />
}

export function UserMenu({ name, email }: { name: string; email: string }) {
  const t = useTranslations()
  const { api, href } = useDashboard()

  async function signOut() {
    const failure = await api('/auth/logout', {}).then(
      () => undefined,
      (error: unknown) => error,
    )
    const isSignedOut = !failure || (failure instanceof ApiError && failure.status === 401)
    if (isSignedOut) window.location.assign(href('/login'))
    else toast.error(failureText(failure, t('common.offline')))
  }

  const trigger = (
    <button
      type="button"
      aria-label={t('shell.account')}
      className="grid size-control place-items-center rounded-full"
    >
      <Avatar name={name} />
    </button>
  )
  return (
    <Menu trigger={trigger}>
      <div className="max-w-64 px-2.5 py-2">
        <p className="truncate font-medium">{name}</p>
        <p className="truncate text-xs text-muted">{email}</p>
      </div>
      <MenuSeparator />
      <AppearanceChoices />
      <MenuSeparator />
      <MenuItem asChild>
        <a href={href('/account')}>
          <CircleUser />
          {t('account.title')}
        </a>
      </MenuItem>
      <MenuItem onSelect={signOut}>
        <LogOut />
        {t('common.sign_out')}
      </MenuItem>
    </Menu>
  )
}
