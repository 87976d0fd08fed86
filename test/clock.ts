import { onTestFinished, vi } from 'vitest'

/** Moves the date, and no timer, for the rest of the test. */
export function moveClock(minutes) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 })
  onTestFinished(() => vi.useRealTimers())
}
