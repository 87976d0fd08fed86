import { setImmediate } from 'node:timers/promises'

const TURN_MS = 8

/** Lets a long loop give way to requests: `if (pace.isDue()) await pace.rest()`. */
export class Pace {
  private since = performance.now()

  isDue = () => performance.now() - this.since > TURN_MS

  async rest() {
    await setImmediate()
    this.since = performance.now()
  }
}
