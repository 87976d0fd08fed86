import { bigint, text, timestamp } from 'drizzle-orm/pg-core'
import { LANGUAGES } from '@/lib/i18n/languages'

export const id = () => bigint({ mode: 'number' }).generatedByDefaultAsIdentity()

export const reference = () => bigint({ mode: 'number' })

/** An amount in the currency's minor unit. */
export const money = () => bigint({ mode: 'number' })

export const instant = () => timestamp({ withTimezone: true })

export const language = () => text({ enum: LANGUAGES })

export const createdAt = () => instant().notNull().defaultNow()

export const timestamps = () => ({ createdAt: createdAt(), updatedAt: createdAt() })
