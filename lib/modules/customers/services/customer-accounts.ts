import { eq } from 'drizzle-orm'
import { one, onViolation } from '@/db/queries'
import { emailAlreadyRegistered } from '@/lib/auth/errors'
import type { Accounts } from '@/lib/kernel/accounts'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { invalidToken, userNotActive } from '@/lib/kernel/errors'
import { customers } from '../schema'
import type { Customer } from '../shapes'
import { adoptGuestRecords } from './adopt-guest-records'
import { consentsOf, setConsent } from './consent'

export const asAccount = (customer: Customer) => ({
  ...customer,
  name: `${customer.firstName} ${customer.lastName}`.trim(),
})

export async function findCustomer(ctx: Context, key: number | string): Promise<Customer | undefined> {
  const matches = typeof key === 'number' ? eq(customers.id, key) : eq(customers.email, key.toLowerCase())
  const [customer] = await ctx.db.select().from(customers).where(matches)
  return customer
}

/** For the id of someone who is signed in. */
export async function getCustomer(ctx: Context, id: number): Promise<Customer> {
  const customer = await findCustomer(ctx, id)
  if (!customer) throw invalidToken()
  return customer
}

const emailTaken = { customers_email_key: emailAlreadyRegistered }

export async function addCustomer(ctx: Context, values: Omit<typeof customers.$inferInsert, 'storeId'>) {
  const insert = ctx.db.insert(customers).values({ ...values, createdAt: ctx.now() })
  return one(await onViolation(insert.returning(), emailTaken))
}

export const customerAccounts: Accounts = {
  async identify(ctx, { subjectId, sessionId }) {
    const { id, name, email, preferredLanguage, isActive } = asAccount(await getCustomer(ctx, subjectId))
    if (!isActive) throw userNotActive()
    return { kind: 'customer', id, sessionId, name, email, language: preferredLanguage }
  },
  async find(ctx, key) {
    const customer = await findCustomer(ctx, key)
    return customer && asAccount(customer)
  },
  async update(ctx, id, changes) {
    if (changes.email) await adoptGuestRecords(ctx as StoreContext, { id })
    const update = ctx.db.update(customers).set({ ...changes, updatedAt: ctx.now() })
    await onViolation(update.where(eq(customers.id, id)), emailTaken)
    if (changes.emailVerifiedAt) await adoptGuestRecords(ctx as StoreContext, { id })
    // Only a claim takes the password away. Whoever had set it may also have given the consent, unless a file did.
    if (changes.passwordHash !== null) return
    const [latest] = await consentsOf(ctx, id, 1)
    if (latest?.source !== 'import') await setConsent(ctx, id, { isGiven: false, source: 'claim' })
  },
  async create(ctx, person) {
    const customer = await addCustomer(ctx, { ...person, emailVerifiedAt: ctx.now() })
    await adoptGuestRecords(ctx as StoreContext, customer)
    return asAccount(customer)
  },
}
