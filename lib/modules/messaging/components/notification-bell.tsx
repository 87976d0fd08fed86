'use client'

import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { Bell } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Popover } from 'radix-ui'
import { useState } from 'react'
import { toast } from 'sonner'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { useIsAttended } from '@/components/shell/use-is-attended'
import { Button } from '@/components/ui/button'
import { POPOVER } from '@/components/ui/menu'
import type { NotificationView, Unread } from '../shapes'
import { NotificationFeed } from './notification-feed'

const POLL_MS = 30_000

export function NotificationBell({ initial }: { initial: Unread }) {
  const [t, { api, root }, queries] = [useTranslations(), useDashboard(), useQueryClient()]
  const [isOpen, setIsOpen] = useState(false)
  const { unread_count: count } = useQuery({
    queryKey: ['/notifications', root, 'unread'],
    queryFn: ({ signal }) => api<Unread>('/notifications/unread-count', undefined, signal),
    initialData: initial,
    staleTime: POLL_MS / 2,
    refetchInterval: POLL_MS,
    enabled: useIsAttended(),
  }).data
  const reload = () => queries.invalidateQueries({ queryKey: ['/notifications'] })
  const marking = useMutation({
    mutationFn: (path: string) => api<Unread>(`/notifications/${path}`, {}),
    onSuccess: reload,
    onError: (error) => toast.error(failureText(error, t('common.offline'))),
  })

  function toggle(open: boolean) {
    setIsOpen(open)
    // The badge may be half a minute older than the list that is about to load.
    if (open) void reload()
  }

  function choose({ id, is_read, path }: NotificationView) {
    if (!is_read) marking.mutate(`${id}/read`)
    if (path !== null) setIsOpen(false)
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={toggle}>
      <Popover.Trigger asChild>
        <Button
          variant="ghost"
          size="icon"
          className="relative"
          aria-label={t('messaging.bell.label', { count })}
        >
          <Bell />
          {count > 0 && (
            <span className="absolute bottom-1/2 left-1/2 mb-px h-4 min-w-4 rounded-full bg-accent px-1 text-[0.625rem] leading-4 font-semibold text-on-accent tabular-nums ring-2 ring-surface">
              {count > 99 ? '99+' : count}
            </span>
          )}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align="end"
          sideOffset={6}
          collisionPadding={8}
          aria-label={t('messaging.bell.title')}
          className={`${POPOVER} flex max-h-[min(32rem,var(--radix-popover-content-available-height))] w-[min(24rem,100vw-1rem)] flex-col outline-none`}
        >
          <div className="-mx-1 flex min-h-11 shrink-0 items-center justify-between gap-2 border-b pr-2 pb-1 pl-3.5">
            <h2 className="font-semibold">{t('messaging.bell.title')}</h2>
            {count > 0 && (
              <Button variant="ghost" size="small" onClick={() => marking.mutate('read-all')}>
                {t('messaging.bell.read_all')}
              </Button>
            )}
          </div>
          <NotificationFeed onChoose={choose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}
