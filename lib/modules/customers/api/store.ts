import { z } from 'zod'
import { csvOptions } from '@/lib/documents/csv'
import { download } from '@/lib/operations/download'
import { byId, confirmation, id, nothing, optionalText, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { setConsent } from '../services/consent'
import { describeCustomer } from '../services/describe-customer'
import * as exporting from '../services/export-customers'
import * as listing from '../services/list-customers'
import * as notes from '../services/notes'
import { changeTags, listTags } from '../services/tags'
import * as updating from '../services/update-customer'
import {
  customerChanges,
  customerDetailShape,
  customerQuery,
  customerWithFigures,
  noteShape,
  tagList,
} from '../shapes'
import { auditExport, snapshot } from './audited'

export * from './store-privacy'
export * from './store-segments'

const operation = operationsOf('customers', 'store')

export const listCustomers = operation({
  route: 'GET /customers',
  summary: 'List customers, with their orders and what they have paid',
  permission: 'customers.view',
  input: customerQuery,
  output: z.object({ customers: z.array(customerWithFigures), ...pageFields }),
  handler: listing.listCustomers,
})

export const exportCustomers = operation({
  route: 'GET /customers/export',
  summary: 'The same list, as CSV',
  permission: 'customers.export',
  input: customerQuery.omit({ skip: true, limit: true }).extend(csvOptions.shape),
  output: download,
  async handler(ctx, query, browser) {
    const { file, count } = await exporting.exportCustomers(ctx, query)
    await auditExport(ctx, browser, 'customer.list_exported', { count })
    return file
  },
})

export const getCustomer = operation({
  route: 'GET /customers/{id}',
  summary: 'Get a customer, with addresses, notes, the history of their consent, and their segments',
  permission: 'customers.view',
  input: byId(),
  output: customerDetailShape,
  handler: (ctx, { id }) => describeCustomer(ctx, id),
})

export const updateCustomer = operation({
  route: 'PUT /customers/{id}',
  summary: 'Change a customer. Only they can change their email',
  permission: 'customers.manage',
  audit: 'customer.updated',
  snapshot,
  input: customerChanges.extend({ id: id() }),
  output: customerDetailShape,
  async handler(ctx, { id, ...changes }) {
    await updating.updateCustomer(ctx, id, changes)
    return describeCustomer(ctx, id)
  },
})

export const recordCustomerConsent = operation({
  route: 'POST /customers/{id}/consents',
  summary: 'Record that a customer gave or withdrew their consent to marketing mail',
  permission: 'customers.manage',
  audit: 'customer.consent_recorded',
  snapshot,
  status: 201,
  input: byId().extend({
    is_given: z.boolean(),
    note: optionalText(500).describe('When and how they said so. Needed if it is given'),
  }),
  output: customerDetailShape,
  async handler(ctx, { id, is_given: isGiven, note }) {
    await setConsent(ctx, id, { isGiven, source: 'staff', note })
    return describeCustomer(ctx, id)
  },
})

export const addCustomerNote = operation({
  route: 'POST /customers/{id}/notes',
  summary: 'Add a note. The shop does not show it, but the export of the customer’s data has it',
  permission: 'customers.manage',
  audit: 'customer.noted',
  snapshot,
  status: 201,
  input: byId().extend({ note: text(2000) }),
  output: noteShape,
  handler: (ctx, { id, note }) => notes.addNote(ctx, id, note),
})

export const deleteCustomerNote = operation({
  route: 'DELETE /customers/{id}/notes/{note_id}',
  summary: 'Delete a note',
  permission: 'customers.manage',
  audit: 'customer.note_deleted',
  snapshot,
  input: byId().extend({ note_id: id() }),
  output: confirmation(),
  handler: (ctx, { id, note_id }) =>
    notes.deleteNote(ctx, id, note_id).then(() => ({ message: 'Note deleted' })),
})

export const listCustomerTags = operation({
  route: 'GET /customers/tags',
  summary: 'The 200 most used tags',
  permission: 'customers.view',
  input: nothing(),
  output: z.object({ tags: z.array(z.object({ tag: z.string(), customer_count: z.int() })) }),
  handler: async (ctx) => ({ tags: await listTags(ctx) }),
})

export const tagCustomers = operation({
  route: 'POST /customers/tags',
  summary: 'Add tags to several customers, or take them off',
  permission: 'customers.manage',
  audit: 'customer.tagged',
  input: z.object({
    customer_ids: z.array(id()).min(1).max(1000),
    add: tagList().optional(),
    remove: tagList().optional(),
  }),
  output: z.object({ customer_count: z.int(), added: z.array(z.string()), removed: z.array(z.string()) }),
  handler: changeTags,
})
