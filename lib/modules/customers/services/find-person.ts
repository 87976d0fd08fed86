import type { StoreContext } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { type Identity, type Person, personalData } from '@/lib/modules/contracts'
import { guestHasAccount, unknownGuest } from '../errors'
import { findCustomer } from './customer-accounts'
import { requireCustomer } from './find-customer'

/** An account, or the address with which someone ordered as a guest. */
export type Whom = { id: number } | { email: string }

async function withTraces(ctx: StoreContext, identity: Identity): Promise<Person> {
  const person: Person = { ...identity, orderIds: [], vatNumbers: [], dashboardPaths: [] }
  for (const { trace } of allProvidersOf(ctx, personalData)) {
    const found = await trace?.(ctx, identity)
    for (const key of ['vatNumbers', 'dashboardPaths'] as const)
      person[key] = person[key].concat(found?.[key] ?? [])
    person.orderIds = person.orderIds.concat(found?.orderIds ?? [])
  }
  return person
}

/** With `lock`, nothing new can be tied to the account until the caller's transaction ends. */
export async function findPerson(ctx: StoreContext, whom: Whom, lock?: 'update'): Promise<Person> {
  if ('id' in whom) {
    const { id, email, emailVerifiedAt } = await requireCustomer(ctx, whom.id, lock)
    return withTraces(ctx, { customerId: id, provenEmail: emailVerifiedAt ? email : null })
  }
  if ((await findCustomer(ctx, whom.email))?.emailVerifiedAt) throw guestHasAccount()
  const guest = await withTraces(ctx, { customerId: null, provenEmail: whom.email })
  if (guest.orderIds.length === 0) throw unknownGuest()
  return guest
}
