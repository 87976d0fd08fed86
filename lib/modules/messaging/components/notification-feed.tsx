'use client'

import { useInfiniteQuery } from '@tanstack/react-query'
import { BellOff } from 'lucide-react'
import Link from 'next/link'
import { useTranslations } from 'next-intl'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Button } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'
import { EmptyState } from '@/components/ui/empty-state'
import { Time } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import type { NotificationList, NotificationView } from '../shapes'

const PAGE_SIZE = 15

const ROW = 'flex w-full gap-2.5 rounded-control p-2.5 text-left -outline-offset-2 hover:bg-sunken'

function Entry({ notification, onChoose }: { notification: NotificationView; onChoose(): void }) {
  const [t, { href }] = [useTranslations('messaging.bell'), useDashboard()]
  const { message, path, is_read, created_at } = notification
  const content = (
    <>
      <span className={classes('mt-1.5 size-2 shrink-0 rounded-full', !is_read && 'bg-accent')} />
      <span className="min-w-0">
        {!is_read && <span className="sr-only">{t('unread')} </span>}
        <span className={classes('block wrap-anywhere', is_read ? 'text-muted' : 'font-medium')}>
          {message}
        </span>
        <span className="mt-0.5 block text-xs text-muted">
          <Time value={created_at} withTime />
        </span>
      </span>
    </>
  )
  return path === null ? (
    <button type="button" onClick={onChoose} className={ROW}>
      {content}
    </button>
  ) : (
    <Link href={href(path)} prefetch={false} onClick={onChoose} className={ROW}>
      {content}
    </Link>
  )
}

/** The inside of the bell's popover. It loads when that opens. */
export function NotificationFeed({ onChoose }: { onChoose(notification: NotificationView): void }) {
  const [t, { api, root }] = [useTranslations(), useDashboard()]
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ['/notifications', root, 'list'],
    queryFn: ({ pageParam, signal }) =>
      api<NotificationList>(`/notifications?skip=${pageParam}&limit=${PAGE_SIZE}`, undefined, signal),
    initialPageParam: 0,
    getNextPageParam: ({ skip, limit, total }) => (skip + limit < total ? skip + limit : undefined),
    refetchOnReconnect: false,
  })
  // One that arrives between two pages pushes another onto both.
  const byId = new Map(data?.pages.flatMap((page) => page.notifications).map((one) => [one.id, one]))

  return (
    <div className="relative overflow-y-auto pt-1" aria-busy={!data && !error}>
      {!data && !error && <div className="m-2.5 h-20 rounded-control bg-sunken motion-safe:animate-pulse" />}
      {data && byId.size === 0 && (
        <EmptyState
          icon={<BellOff />}
          title={t('messaging.bell.empty')}
          text={t('messaging.bell.empty_text')}
        />
      )}
      <ul>
        {[...byId.values()].map((notification) => (
          <li key={notification.id}>
            <Entry notification={notification} onChoose={() => onChoose(notification)} />
          </li>
        ))}
      </ul>
      {error && (
        <Notice tone="danger" className="m-1.5">
          {failureText(error, t('common.offline'))}
        </Notice>
      )}
      {hasNextPage && (
        <Button
          variant="ghost"
          className="w-full"
          pending={isFetchingNextPage}
          onClick={() => fetchNextPage()}
        >
          {t('messaging.bell.older')}
        </Button>
      )}
    </div>
  )
}
