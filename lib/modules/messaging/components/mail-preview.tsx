'use client'

import { useEffect, useRef } from 'react'

/** The sandbox allows no script, form or popup. Sharing the page's origin only lets the page measure it. */
export function MailPreview({ title, html }: { title: string; html: string }) {
  const frame = useRef<HTMLIFrameElement>(null)
  useEffect(() => {
    const element = frame.current
    if (!element) return
    const measure = () => {
      const height = element.contentDocument?.body?.offsetHeight
      if (height) element.style.height = `${height}px`
    }
    const listening = new AbortController()
    element.addEventListener('load', measure, { signal: listening.signal })
    window.addEventListener('resize', measure, { signal: listening.signal })
    measure()
    return () => listening.abort()
  }, [])
  return (
    <iframe
      ref={frame}
      title={title}
      srcDoc={html}
      sandbox="allow-same-origin"
      className="block h-96 w-full"
    />
  )
}
