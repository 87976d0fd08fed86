'use client'

import type { ReactNode } from 'react'

/** A `<details>` that closes on Escape and when a link in it is followed, as one may lead down the same page. */
export function ClosingMenu({ className, children }: { className?: string; children: ReactNode }) {
  return (
    <details
      className={className}
      onClick={({ target, currentTarget }) => {
        if ((target as Element).closest('a')) currentTarget.open = false
      }}
      onKeyDown={({ key, currentTarget }) => {
        if (key !== 'Escape') return
        currentTarget.open = false
        currentTarget.querySelector('summary')?.focus()
      }}
    >
      {children}
    </details>
  )
}
