import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { customers } from '../schema'
import type { CustomerDetailView } from '../shapes'
import { addressesOf } from './addresses'
import { consentsOf } from './consent'
import { requireCustomer } from './find-customer'
import { notesOf } from './notes'
import { presentWithFigures } from './present-customer'
import { findSegments, withCounts } from './segments'

export async function describeCustomer(ctx: StoreContext, id: number): Promise<CustomerDetailView> {
  const customer = await requireCustomer(ctx, id)
  const [addresses, notes, consents, segments] = await Promise.all([
    addressesOf(ctx, id),
    notesOf(ctx, id),
    consentsOf(ctx, id),
    findSegments(ctx).then((all) => withCounts(ctx, all, eq(customers.id, id))),
  ])
  return {
    ...presentWithFigures(ctx, customer),
    addresses,
    notes,
    consents,
    segments: segments.filter((segment) => segment.customer_count > 0).map(({ id, name }) => ({ id, name })),
  }
}
