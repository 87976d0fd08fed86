'use client'

import { QueryClient, QueryClientProvider, useQueryClient } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { createContext, type ReactNode, use, useState } from 'react'
import { Toaster } from 'sonner'
import { ApiError, callApi } from '@/components/call-api'
import type { Dashboard } from '@/lib/kernel/surfaces'

export interface DashboardInfo {
  surface: Dashboard
  storeCode?: string
  /** `/admin`, `/merchant` or `/store/{code}`. */
  root: string
  permissions: 'all' | readonly string[]
  /** Inside `AsStore`. */
  storeId?: number
}

const Info = createContext<DashboardInfo | null>(null)

export function useDashboard() {
  const info = use(Info)
  if (!info) throw new Error('useDashboard needs a dashboard frame around it')
  return {
    ...info,
    href: (path: string) => info.root + path,
    can: (permission: string) => info.permissions === 'all' || info.permissions.includes(permission),
    api: <Reply,>(path: string, body?: object, signal?: AbortSignal) =>
      callApi<Reply>(
        info,
        info.storeId ? `${path}${path.includes('?') ? '&' : '?'}store_id=${info.storeId}` : path,
        body,
        signal,
      ),
  }
}

/** Lets a store's screens work in the admin area: links go below that store's page, and API calls name it. */
export function AsStore({ id, children }: { id: number; children: ReactNode }) {
  const { surface, root, permissions } = useDashboard()
  return <Info value={{ surface, permissions, root: `${root}/stores/${id}`, storeId: id }}>{children}</Info>
}

/** Loads again all that the page shows, after a change. */
export function useRefresh() {
  const [router, queries] = [useRouter(), useQueryClient()]
  return () => {
    router.refresh()
    void queries.invalidateQueries()
  }
}

const TOAST_STYLE = {
  background: 'var(--color-ink)',
  color: 'var(--color-surface)',
  border: 'none',
  fontFamily: 'var(--font-sans)',
}

export function DashboardProvider({ info, children }: { info: DashboardInfo; children: ReactNode }) {
  const [client] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: {
            gcTime: 0,
            retry: (count, error) => count < 2 && !(error instanceof ApiError && error.status < 500),
          },
        },
      }),
  )
  return (
    <Info value={info}>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
      <Toaster position="top-center" toastOptions={{ style: TOAST_STYLE }} />
    </Info>
  )
}
