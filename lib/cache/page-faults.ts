import { processState } from '@/lib/kernel/process-state'

const faults = () => processState('page-faults', () => ({ count: 0 }))

/** For a failure that leaves a page's status at 200. Nothing that was being rendered meanwhile is cached. */
export function notePageFault(): void {
  faults().count++
}

export const pageFaultCount = () => faults().count
