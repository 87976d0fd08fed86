'use client'

import { useEffect } from 'react'
import { type ApiTarget, callApi } from './call-api'

const EVERY_MS = 60_000

/** Any API call renews the session's cookie; this makes one while someone is active, even if only typing. */
export function SessionKeeper({ target: { surface, storeCode } }: { target: ApiTarget }) {
  useEffect(() => {
    let last = 0
    const renew = () => {
      if (Date.now() - last < EVERY_MS) return
      last = Date.now()
      // If the session is over, the next page or save says so, and nothing typed is lost meanwhile.
      callApi({ surface, storeCode }, '/auth/me').catch(() => {})
    }
    const listening = new AbortController()
    for (const type of ['pointerdown', 'keydown'])
      window.addEventListener(type, renew, { signal: listening.signal })
    return () => listening.abort()
  }, [surface, storeCode])
  return null
}
