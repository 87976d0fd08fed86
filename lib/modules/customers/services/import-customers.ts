import { sql } from 'drizzle-orm'
import { lookUp } from '@/db/bulk'
import { withFreshPlans } from '@/db/plans'
import { realmOf } from '@/lib/auth/realm'
import { closeSessionsOfAll } from '@/lib/auth/sessions'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { concurrentChange } from '@/lib/kernel/errors'
import { customerAddresses, customerConsents, customers } from '../schema'
import {
  type Account,
  blankAccount,
  type CustomerDraft,
  type ImportedCustomer,
  mergeDraft,
} from './merge-draft'

/** In id order, like every other change to several customers. */
const lockAccounts = (ctx: StoreContext, emails: string[]) =>
  ctx.db.execute(sql`
    select from (select customers.id from ${lookUp(customers.email, emails)} order by customers.id) found
    cross join lateral (select from ${customers} where id = found.id offset 0 for no key update) locked`)

async function findAccounts(ctx: StoreContext, emails: string[]): Promise<Map<string, Account>> {
  const rows = await ctx.db.execute<Account>(sql`
    select customers.id, email, first_name, last_name, phone, preferred_language as language, is_active, accepts_marketing,
      to_json(tags) as tags, password_hash is not null and email_verified_at is null as "isUnproven",
      not accepts_marketing and (select count(*) > 0 from ${customerConsents} where customer_id = customers.id) as "hasWithdrawn",
      (select coalesce(json_agg(address), '[]') from ${customerAddresses} where customer_id = customers.id) as addresses
    from ${lookUp(customers.email, emails)}`)
  return new Map(rows.map((row) => [row.email, row]))
}

/** Answers the ids by email. */
async function saveAccounts(ctx: StoreContext, accounts: Account[], known: Map<string, Account>) {
  const now = ctx.now().toISOString()
  const rows = await ctx.db.execute<{ id: number; email: string; isNew: boolean }>(sql`
    insert into ${customers} (email, first_name, last_name, phone, preferred_language, is_active, accepts_marketing, tags,
      created_at, updated_at)
    select *, ${now}::timestamptz, ${now}::timestamptz from json_to_recordset(${JSON.stringify(accounts)}::json)
      as a(email text, first_name text, last_name text, phone text, language text, is_active boolean,
        accepts_marketing boolean, tags text[])
    on conflict (store_id, email) do update set first_name = excluded.first_name, last_name = excluded.last_name,
      phone = excluded.phone, preferred_language = excluded.preferred_language, is_active = excluded.is_active,
      accepts_marketing = excluded.accepts_marketing, tags = excluded.tags, updated_at = excluded.updated_at
    returning id, email, xmax = 0 as "isNew"`)
  // Someone registered since the accounts were read.
  if (rows.some(({ email, isNew }) => isNew === known.has(email))) throw concurrentChange()
  return new Map(rows.map(({ email, id }) => [email, id]))
}

async function saveChanges(ctx: StoreContext, accounts: Account[], known: Map<string, Account>) {
  const ids = await saveAccounts(ctx, accounts, known)
  const addresses = accounts.flatMap(({ email, addresses }) =>
    addresses
      .map((address, index) => ({ customer_id: ids.get(email), address, is_default: index === 0 }))
      .slice(known.get(email)?.addresses.length),
  )
  const consents = accounts
    .filter(({ email, accepts_marketing, hasWithdrawn }) => {
      const before = known.get(email) ?? blankAccount(email)
      return accepts_marketing !== before.accepts_marketing || hasWithdrawn !== before.hasWithdrawn
    })
    .map(({ email, accepts_marketing }) => ({
      customer_id: ids.get(email),
      is_given: accepts_marketing,
      email,
    }))
  const now = ctx.now().toISOString()
  await ctx.db.execute(sql`
    with addresses as (
      insert into ${customerAddresses} (customer_id, address, is_default, updated_at)
      select *, ${now}::timestamptz from json_to_recordset(${JSON.stringify(addresses)}::json)
        as a(customer_id bigint, address jsonb, is_default boolean)
    )
    insert into ${customerConsents} (customer_id, is_given, email, source, user_name, created_at)
    select *, 'import', ${staffOf(ctx).userName ?? null}::text, ${now}::timestamptz
    from json_to_recordset(${JSON.stringify(consents)}::json) as c(customer_id bigint, is_given boolean, email text)`)
  const deactivated = accounts.flatMap(({ id, is_active }) => (id && !is_active ? [id] : []))
  if (deactivated.length > 0) await closeSessionsOfAll(ctx, realmOf(ctx, 'storefront'), deactivated)
}

/**
 * Creates or updates up to 1,000 customers by email, in a fixed number of queries, and answers one result for each draft.
 * A new account has no password and an unconfirmed email, so only that mailbox opens it. No mail is sent.
 */
export async function importCustomers(
  ctx: StoreContext,
  drafts: CustomerDraft[],
  { dryRun }: { dryRun?: boolean } = {},
): Promise<ImportedCustomer[]> {
  const emails = [...new Set(drafts.map(({ email }) => email.toLowerCase()))]
  return withFreshPlans(ctx, async (ctx) => {
    if (!dryRun) await lockAccounts(ctx, emails)
    const known = await findAccounts(ctx, emails)
    const changed = new Map<string, Account>()
    const results = drafts.map((draft): ImportedCustomer => {
      const email = draft.email.toLowerCase()
      const before = changed.get(email) ?? known.get(email)
      const account = before ? { ...before, addresses: [...before.addresses] } : blankAccount(email)
      const merged = mergeDraft(account, draft)
      if (before && merged.changes.length === 0) return { outcome: 'unchanged', ...merged }
      changed.set(email, account)
      return { outcome: before ? 'updated' : 'created', ...merged }
    })
    if (!dryRun && changed.size > 0) await saveChanges(ctx, [...changed.values()], known)
    return results
  })
}
