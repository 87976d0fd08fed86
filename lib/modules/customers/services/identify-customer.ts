import { eq } from 'drizzle-orm'
import { verifyPassword } from '@/lib/auth/passwords'
import { throttled } from '@/lib/auth/throttle'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { invalidCredentials, invalidToken, userNotActive } from '@/lib/kernel/errors'
import type { Identity } from '@/lib/kernel/ports'
import { customers } from '../schema'
import type { Customer } from '../shapes'

/** For the id of someone who is signed in. */
export async function getCustomer(ctx: Context, id: number): Promise<Customer> {
  const [customer] = await ctx.db.select().from(customers).where(eq(customers.id, id))
  if (!customer) throw invalidToken()
  return customer
}

export const identifyCustomer: Identity = async (ctx, { subjectId, sessionId }) => {
  const { id, firstName, lastName, email, preferredLanguage, isActive } = await getCustomer(ctx, subjectId)
  if (!isActive) throw userNotActive()
  return {
    kind: 'customer',
    id,
    sessionId,
    name: `${firstName} ${lastName}`,
    email,
    language: preferredLanguage,
  }
}

export function verifyCustomer(
  ctx: StoreContext,
  attempt: { email: string; password: string; address: string },
) {
  const email = attempt.email.toLowerCase()
  return throttled(
    ctx,
    { account: `customer ${ctx.store.id} ${email}`, address: attempt.address },
    async () => {
      const [customer] = await ctx.db.select().from(customers).where(eq(customers.email, email))
      if (!(await verifyPassword(customer?.passwordHash, attempt.password)) || !customer)
        throw invalidCredentials()
      if (!customer.isActive) throw userNotActive()
      return customer
    },
  )
}
