'use client'

import { useRouter } from 'next/navigation'
import { type ReactNode, useEffect, useState } from 'react'

export const DRAFT_SAVED = 'stoa:draft-saved'

/** Says that this is a draft, unless it is inside the editor, whose changes it then follows. */
export function PreviewNotice({ children }: { children: ReactNode }) {
  const [isFramed, setFramed] = useState(true)
  const { refresh } = useRouter()
  useEffect(() => {
    setFramed(window.parent !== window)
    document.documentElement.dataset.previewing = 'yes'
    window.addEventListener(DRAFT_SAVED, refresh)
    return () => window.removeEventListener(DRAFT_SAVED, refresh)
  }, [refresh])
  return !isFramed && children
}
