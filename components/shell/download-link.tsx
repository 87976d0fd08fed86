'use client'

import { Download } from 'lucide-react'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type ButtonLook, buttonClasses } from '@/components/ui/button'
import { useDashboard } from './dashboard-context'

interface DownloadLinkProps extends ButtonLook {
  /** That of an operation which answers a file. The page's address tells the API which store is meant. */
  path: string
  /** Passes the list's filters on. */
  withFilters?: boolean
  label?: string
  children: ReactNode
}

export function DownloadLink({ path, withFilters, label, children, ...look }: DownloadLinkProps) {
  const [{ surface }, query] = [useDashboard(), useSearchParams().toString()]
  const href = `/api/v1/${surface}${path}${withFilters && query ? `?${query}` : ''}`
  return (
    <a href={href} aria-label={label} className={buttonClasses(look)}>
      <Download />
      {children}
    </a>
  )
}
