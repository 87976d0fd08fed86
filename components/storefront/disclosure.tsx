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
      const isDone =
        event instanceof KeyboardEvent
          ? event.key === 'Escape'
          : !details.current?.contains(target) || target.closest('a')
      if (isDone) details.current?.removeAttribute('open')
    }
    const listening = new AbortController()
    for (const type of ['click', 'keydown'])
      document.addEventListener(type, close, { signal: listening.signal })
    return () => listening.abort()
  }, [])

  return (
    <details
      ref={details}
      className={className}
      onToggle={({ currentTarget }) => currentTarget.querySelector('input')?.focus()}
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
