import { eq } from 'drizzle-orm'
import type { Context } from '@/lib/kernel/context'
import { customerNotFound } from '../errors'
import { customers } from '../schema'
import type { Customer } from '../shapes'

/** For an id that staff gave. With `lock`, changes to one customer take turns until the caller's transaction ends. */
export async function requireCustomer(
  ctx: Context,
  id: number,
  lock?: 'update' | 'no key update',
): Promise<Customer> {
  const query = ctx.db.select().from(customers).where(eq(customers.id, id))
  const [customer] = await (lock ? query.for(lock) : query)
  if (!customer) throw customerNotFound()
  return customer
}
