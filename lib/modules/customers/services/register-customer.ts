import type { z } from 'zod'
import { one, onViolation } from '@/db/queries'
import { hashPassword } from '@/lib/auth/passwords'
import type { StoreContext } from '@/lib/kernel/context'
import { emailAlreadyRegistered } from '../errors'
import { customers } from '../schema'
import type { Customer, registration } from '../shapes'

export async function registerCustomer(
  ctx: StoreContext,
  input: z.output<typeof registration>,
): Promise<Customer> {
  const insert = ctx.db
    .insert(customers)
    .values({
      email: input.email,
      passwordHash: await hashPassword(input.password),
      firstName: input.first_name,
      lastName: input.last_name,
      phone: input.phone,
      createdAt: ctx.now(),
    })
    .returning()
  return one(await onViolation(insert, { customers_email_key: emailAlreadyRegistered }))
}
