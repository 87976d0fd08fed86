import { useEffect, useState } from 'react'

const IDLE_AFTER_MS = 2 * 60_000

/**
 * Whether someone has used the page lately. Any API call renews the session, so what polls must stop when this is
 * false, or an unattended screen would stay signed in for ever. A hidden tab's queries pause by themselves.
 */
export function useIsAttended(): boolean {
  const [isAttended, setIsAttended] = useState(true)
  useEffect(() => {
    let timer: number | undefined
    const notice = () => {
      setIsAttended(true)
      window.clearTimeout(timer)
      timer = window.setTimeout(() => setIsAttended(false), IDLE_AFTER_MS)
    }
    notice()
    const listening = new AbortController()
    for (const type of ['pointerdown', 'keydown', 'wheel'])
      window.addEventListener(type, notice, { signal: listening.signal, passive: true })
    return () => {
      listening.abort()
      window.clearTimeout(timer)
    }
  }, [])
  return isAttended
}
