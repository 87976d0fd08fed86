'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { Command } from 'cmdk'
import { Search } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { Dialog } from 'radix-ui'
import { useEffect, useState } from 'react'
import { OVERLAY } from '@/components/ui/dialog'
import { MENU_ITEM } from '@/components/ui/menu'
import { ModuleIcon } from '@/components/ui/module-icon'
import { foldText } from '@/lib/i18n/slugs'
import { useDashboard } from './dashboard-context'
import { mayLeavePage } from './form/use-leave-warning'
import type { NavigationItem } from './navigation'
import { useDebounced } from './use-debounced'

interface Hit {
  group: string
  title: string
  detail?: string
  path: string
}

function Results({ pages, onOpen }: { pages: NavigationItem[]; onOpen(href: string): void }) {
  const t = useTranslations('shell')
  const { api, href } = useDashboard()
  const [text, setText] = useState('')
  const [pointedAt, setPointedAt] = useState('')
  const query = useDebounced(text.trim())
  const { data, isFetching } = useQuery({
    queryKey: ['search', query],
    queryFn: ({ signal }) =>
      api<{ results: Hit[] }>(`/search?q=${encodeURIComponent(query)}`, undefined, signal),
    enabled: query !== '',
    placeholderData: keepPreviousData,
  })
  const entries = [
    ...pages
      .filter((page) => foldText(page.label).includes(foldText(text.trim())))
      .map((page) => ({
        group: t('pages'),
        title: page.label,
        detail: '',
        href: page.href,
        icon: page.icon,
      })),
    ...((query && data?.results) || []).map((hit) => ({ ...hit, href: href(hit.path), icon: undefined })),
  ]
  const selected = entries.some((entry) => entry.href === pointedAt) ? pointedAt : (entries[0]?.href ?? '')

  return (
    <Command shouldFilter={false} label={t('search')} value={selected} onValueChange={setPointedAt}>
      <div className="flex items-center gap-3 border-b px-4">
        <Search className="size-4 text-muted" />
        <Command.Input
          value={text}
          onValueChange={setText}
          maxLength={100}
          placeholder={t('search_hint')}
          className="h-12 w-full outline-none"
        />
      </div>
      <Command.List className="max-h-[60dvh] overflow-y-auto p-2 text-sm **:[[cmdk-group-heading]]:p-2.5 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-muted">
        <Command.Empty className="py-8 text-center text-muted">
          {isFetching || query !== text.trim() ? t('searching') : t('no_results')}
        </Command.Empty>
        {[...new Set(entries.map((entry) => entry.group))].map((group) => (
          <Command.Group key={group} heading={group}>
            {entries
              .filter((entry) => entry.group === group)
              .map((entry) => (
                <Command.Item
                  key={entry.href}
                  value={entry.href}
                  onSelect={() => onOpen(entry.href)}
                  className={MENU_ITEM}
                >
                  {entry.icon && <ModuleIcon icon={entry.icon} />}
                  <span className="flex-1 truncate">{entry.title}</span>
                  <span className="truncate text-xs text-muted">{entry.detail}</span>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  )
}

/** Ctrl+K: finds the menu's pages, and whatever the modules' search providers offer. */
export function CommandPalette({ pages }: { pages: NavigationItem[] }) {
  const [t, router] = [useTranslations('shell'), useRouter()]
  const [open, setOpen] = useState(false)

  useEffect(() => {
    const toggle = (event: KeyboardEvent) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      setOpen((isOpen) => !isOpen)
    }
    window.addEventListener('keydown', toggle)
    return () => window.removeEventListener('keydown', toggle)
  }, [])

  const openPage = (href: string) => {
    setOpen(false)
    if (mayLeavePage()) router.push(href)
  }
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className="mr-auto flex h-9 min-w-0 flex-1 items-center gap-2 rounded-control bg-sunken px-3 text-sm text-muted transition-colors hover:text-ink sm:max-w-xs">
        <Search className="size-4" />
        <span className="flex-1 truncate text-left">{t('search')}</span>
        <kbd className="rounded border bg-surface px-1.5 font-sans text-xs max-sm:hidden">
          {t('shortcut')}
        </kbd>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className={OVERLAY} />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-x-3 top-[10dvh] z-50 mx-auto max-w-xl animate-rise rounded-card border bg-surface shadow-2xl"
        >
          <Dialog.Title className="sr-only">{t('search')}</Dialog.Title>
          <Results pages={pages} onOpen={openPage} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
