import { z } from 'zod'
import { download } from '@/lib/operations/download'
import { byId, confirmation, email } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { erasePerson } from '../services/erase-person'
import { exportPerson } from '../services/export-person'
import { findPerson } from '../services/find-person'
import { auditExport, snapshot } from './audited'

const operation = operationsOf('customers', 'store')
const byEmail = z.object({ email: email() })

export const exportCustomerData = operation({
  route: 'GET /customers/{id}/export',
  summary: 'All that the store holds about a customer, as a JSON file',
  permission: 'customers.privacy',
  input: byId(),
  output: download,
  async handler(ctx, whom, browser) {
    const file = await exportPerson(ctx, whom)
    await auditExport(ctx, browser, 'customer.exported', whom)
    return file
  },
})

export const eraseCustomer = operation({
  route: 'DELETE /customers/{id}',
  summary: 'Erase a customer for good. Their orders stay without a name, and their invoices whole',
  permission: 'customers.privacy',
  audit: 'customer.erased',
  snapshot,
  input: byId(),
  output: confirmation(),
  handler: (ctx, whom) => erasePerson(ctx, whom).then(() => ({ message: 'Customer erased' })),
})

export const findGuest = operation({
  route: 'GET /customers/guest',
  summary: 'How many orders were placed with an address and no account',
  permission: 'customers.privacy',
  input: byEmail,
  output: byEmail.extend({ order_count: z.int() }),
  handler: async (ctx, whom) => ({ ...whom, order_count: (await findPerson(ctx, whom)).orderIds.length }),
})

export const exportGuestData = operation({
  route: 'GET /customers/guest/export',
  summary: 'All that the store holds about that guest, as a JSON file',
  permission: 'customers.privacy',
  input: byEmail,
  output: download,
  async handler(ctx, whom, browser) {
    const file = await exportPerson(ctx, whom)
    await auditExport(ctx, browser, 'customer.guest_exported')
    return file
  },
})

export const eraseGuest = operation({
  route: 'POST /customers/guest/erase',
  summary: 'Erase that guest, as a customer is erased',
  permission: 'customers.privacy',
  audit: 'customer.guest_erased',
  input: byEmail,
  output: confirmation(),
  handler: (ctx, whom) => erasePerson(ctx, whom).then(() => ({ message: 'Guest erased' })),
})
