import { z } from 'zod'
import { listQuery, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as service from '../services/list-customers'
import { customerWithFigures } from '../shapes'

const operation = operationsOf('customers', 'store')

export const listCustomers = operation({
  route: 'GET /customers',
  summary: 'List customers, with their orders and what they have paid',
  permission: 'customers.view',
  input: listQuery().extend({
    sort: sortBy(['name', 'created_at', 'order_count', 'total_spent'], '-created_at'),
  }),
  output: z.object({ customers: z.array(customerWithFigures), ...pageFields }),
  handler: service.listCustomers,
})
