import { sql } from 'drizzle-orm'
import { text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, instant } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'

export const storeDomains = storeTable(
  'store_domains',
  {
    domain: text().notNull(),
    verifiedAt: instant(),
    createdAt: createdAt(),
  },
  (table, keys) => [
    keys.unique(table.domain),
    // Finds the store of a host. Only a verified domain is taken, so a mere claim blocks nobody.
    uniqueIndex('store_domains_verified_key').on(table.domain).where(sql`verified_at is not null`),
  ],
)
