'use client'

import { Download } from 'lucide-react'
import { useSearchParams } from 'next/navigation'
import { useLocale } from 'next-intl'
import type { ReactNode } from 'react'
import { type ButtonLook, buttonClasses } from '@/components/ui/button'
import { useDashboard } from './dashboard-context'

interface DownloadLinkProps extends ButtonLook {
  /** That of an operation which answers a file. The page's address tells the API which store is meant. */
  path: string
  /** Passes the list's filters on. */
  withFilters?: boolean
  /** Asks for the separator that Excel expects in the user's language. */
  isCsv?: boolean
  label?: string
  children: ReactNode
}

export function DownloadLink({ path, withFilters, isCsv, label, children, ...look }: DownloadLinkProps) {
  const [{ surface }, filters, language] = [useDashboard(), useSearchParams(), useLocale()]
  const query = new URLSearchParams(withFilters ? filters : undefined)
  if (isCsv && language !== 'en') query.set('separator', 'semicolon')
  const href = [`/api/v1/${surface}${path}`, String(query)]
    .filter(Boolean)
    .join(path.includes('?') ? '&' : '?')
  return (
    <a href={href} aria-label={label} className={buttonClasses(look)}>
      <Download />
      {children}
    </a>
  )
}
