import { useEffect } from 'react'

/** The questions of the forms that have unsaved work. */
const warnings = new Set<{ question: string }>()

/** Call before leaving the page by script. It asks if a form has unsaved work. */
export function mayLeavePage(): boolean {
  const [warning] = warnings
  return !warning || window.confirm(warning.question)
}

/** Warns before a link, a reload or closing the tab loses unsaved work. */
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
    warnings.add(warning)
    window.addEventListener('beforeunload', (event) => event.preventDefault(), options)
    window.addEventListener('click', onClick, options)
    return () => {
      warnings.delete(warning)
      listening.abort()
    }
  }, [unsaved, question])
}
