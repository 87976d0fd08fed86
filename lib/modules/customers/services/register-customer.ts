import type { z } from 'zod'
import { hashPassword } from '@/lib/auth/passwords'
import { realmOf } from '@/lib/auth/realm'
import { sendVerification } from '@/lib/auth/verify-email'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { accountAwaitsPassword } from '../errors'
import type { Customer, registration } from '../shapes'
import { setConsent } from './consent'
import { addCustomer, asAccount, findCustomer } from './customer-accounts'

/** The account can sign in at once; the mailed link only confirms its address. */
export async function registerCustomer(
  ctx: StoreContext,
  {
    email,
    password,
    first_name: firstName,
    last_name: lastName,
    phone,
    accepts_marketing,
  }: z.output<typeof registration>,
): Promise<Customer> {
  const known = await findCustomer(ctx, email)
  // An imported account holds someone's addresses, so its first password comes through their mailbox.
  if (known?.isActive && !known.passwordHash && !known.emailVerifiedAt) throw accountAwaitsPassword()
  const passwordHash = await hashPassword(password)
  return transaction(ctx, async (ctx) => {
    const customer = await addCustomer(ctx, { email, passwordHash, firstName, lastName, phone })
    if (accepts_marketing) await setConsent(ctx, customer.id, { isGiven: true, source: 'registration' })
    await sendVerification(ctx, realmOf(ctx, 'storefront'), asAccount(customer))
    return { ...customer, acceptsMarketing: accepts_marketing ?? false }
  })
}
