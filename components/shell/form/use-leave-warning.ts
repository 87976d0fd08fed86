import { useEffect } from 'react'

/** The questions of the forms that have unsaved work. */
const warnings = new Set<{ question: string }>()

/** Call before leaving the page by script. It asks if a form has unsaved work. */
export function mayLeavePage(): boolean {
  const [warning] = warnings
  return !warning || window.confirm(warning.question)
}

/** Warns before a link, the Back button, a reload or closing the tab loses unsaved work. */
export function useLeaveWarning(unsaved: boolean, question: string): void {
  useEffect(() => {
    if (!unsaved) return
    const warning = { question }
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    const onClick = (event: MouseEvent) => {
      const link = (event.target as Element).closest('a')
      if (!link || link.target || link.hash || event.ctrlKey || event.metaKey) return
      if (mayLeavePage()) return listening.abort()
      event.preventDefault()
      event.stopPropagation()
    }
    // Back within the application unloads nothing, so only the Navigation API can stop it.
    const onNavigate = (event: NavigateEvent) => {
      const { navigationType, cancelable, destination } = event
      if (navigationType !== 'traverse' || !cancelable || !destination.sameDocument) return
      if (new URL(destination.url).pathname !== location.pathname && !mayLeavePage()) event.preventDefault()
    }
    warnings.add(warning)
    if ('navigation' in window) window.navigation.addEventListener('navigate', onNavigate, options)
    window.addEventListener('beforeunload', (event) => event.preventDefault(), options)
    window.addEventListener('click', onClick, options)
    return () => {
      warnings.delete(warning)
      listening.abort()
    }
  }, [unsaved, question])
}
