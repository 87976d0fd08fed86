'use client'

import { type ReactNode, useEffect, useRef } from 'react'
import { HEADER_ICON } from './shop-page'

interface DisclosureProps {
  label: string
  icon: ReactNode
  className?: string
  children: ReactNode
}

/** A header icon that opens a panel below the header. It needs no script, which only adds ways to close it. */
export function Disclosure({ label, icon, className, children }: DisclosureProps) {
  const details = useRef<HTMLDetailsElement>(null)
  useEffect(() => {
    const close = (event: Event) => {
      const target = event.target as Element
      const panel = details.current
      if (!panel?.open) return
      if (event instanceof KeyboardEvent) {
        // Whatever is open inside takes the first Escape.
        if (event.key !== 'Escape' || event.defaultPrevented) return
        panel.querySelector('summary')?.focus()
      } else if (panel.contains(target) && !(event.type === 'click' && target.closest('a'))) return
      panel.open = false
    }
    const listening = new AbortController()
    for (const type of ['click', 'keydown', 'focusin'])
      document.addEventListener(type, close, { signal: listening.signal })
    return () => listening.abort()
  }, [])

  return (
    <details
      ref={details}
      className={className}
      onToggle={({ currentTarget }) => currentTarget.open && currentTarget.querySelector('input')?.focus()}
    >
      <summary aria-label={label} className={`${HEADER_ICON} list-none`}>
        {icon}
      </summary>
      <div className="absolute inset-x-0 top-full animate-rise border-y bg-canvas py-5 shadow-xl shadow-black/5">
        <div className="shop-width">{children}</div>
      </div>
    </details>
  )
}
