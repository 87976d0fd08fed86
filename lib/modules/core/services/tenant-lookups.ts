import { type SQL, sql } from 'drizzle-orm'

// All that the audit log reads of tenancy's tables. As sub-selects they cost a write no round trip, and they
// also find a store that is closed.

export const ofStore = (column: 'name' | 'merchant_id' | 'platform_id', id: number | null) =>
  sql`(select ${sql.identifier(column)} from stores where id = ${id})`

export const nameOfMerchant = (id: number | SQL) => sql`(select name from merchants where id = ${id})`

export const merchantsOwnedBy = (userId: number) =>
  sql`(select id from merchants where owner_user_id = ${userId})`
