import { id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { listDomainsOfStore } from '../services/list-domains'
import { domainList, domainQuery } from '../shapes'

const operation = operationsOf('domains', 'admin')

export const listStoreDomains = operation({
  route: 'GET /stores/{id}/domains',
  summary: 'A store’s custom domains',
  permission: 'stores.view',
  input: domainQuery.extend({ id: id() }),
  output: domainList,
  handler: (ctx, { id, ...paging }) => listDomainsOfStore(ctx, id, paging),
})
