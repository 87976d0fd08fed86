import { type Logger, pino } from 'pino'
import { settings } from '@/lib/config/settings'
import { processState } from '@/lib/kernel/process-state'

export type { Logger }

/** Drizzle puts a failed query's values in its error, and those may be password hashes or addresses. */
export function describeFault(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) }
  if ('query' in error && error.cause) return { ...describeFault(error.cause), query: error.query }
  return { message: error.message, code: 'code' in error ? error.code : undefined, stack: error.stack }
}

export function logger(): Logger {
  return processState('logger', () =>
    pino({
      level: settings().LOG_LEVEL,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { error: describeFault },
    }),
  )
}
