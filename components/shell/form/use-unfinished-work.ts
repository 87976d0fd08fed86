import { createContext, use, useRef, useState } from 'react'

/** Work that will change a form's values, such as an upload. It answers whether it succeeded. */
type Work = Promise<boolean>

export const SaveAfter = createContext<(work: Work) => void>(() => {})

/** For a field of a `Form`: saving waits for the work given, and is called off if that fails. */
export const useSaveAfter = () => use(SaveAfter)

export function useUnfinishedWork() {
  const running = useRef(new Set<Work>()).current
  const [isBusy, setBusy] = useState(false)
  return {
    isBusy,
    add(work: Work) {
      running.add(work)
      setBusy(true)
      void work.finally(() => {
        running.delete(work)
        setBusy(running.size > 0)
      })
    },
    async succeeded(): Promise<boolean> {
      // A set's iterator also reaches what is added meanwhile.
      for (const work of running) if (!(await work)) return false
      return true
    },
  }
}
