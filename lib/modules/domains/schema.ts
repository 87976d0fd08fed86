import { sql } from 'drizzle-orm'
import { boolean, check, index, jsonb, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, instant } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Findings, VercelState } from './shapes'

export const storeDomains = storeTable(
  'store_domains',
  {
    /** In punycode. */
    domain: text().notNull(),
    /** What this claim's TXT record must say. */
    token: text().notNull(),
    verifiedAt: instant(),
    /** When another store proved it, which made it a mere claim again. */
    lostAt: instant(),
    /** Copied to the store, which every request loads. */
    isPrimary: boolean().notNull().default(false),
    checkedAt: instant(),
    findings: jsonb().$type<Findings>(),
    /** Without one, the schedule leaves the domain alone. */
    nextCheckAt: instant(),
    vercel: jsonb().$type<VercelState>(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.domain),
    // Finds the store of a host. Only a verified domain is taken, so a mere claim blocks nobody.
    uniqueIndex('store_domains_verified_key').on(table.domain).where(sql`verified_at is not null`),
    uniqueIndex('store_domains_primary_key').on(table.storeId).where(sql`is_primary`),
    index('store_domains_due_idx').on(table.nextCheckAt),
    check('store_domains_primary_is_verified', sql`not is_primary or verified_at is not null`),
  ],
)

export type Claim = typeof storeDomains.$inferSelect
