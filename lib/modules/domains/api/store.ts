import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { byId, confirmation, nothing, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { addDomain as add } from '../services/add-domain'
import { checkDomainOnDemand } from '../services/check-domain'
import { getDomain as get, listDomains as list } from '../services/list-domains'
import { clearPrimary, getAddress, makePrimary } from '../services/primary-domain'
import { removeDomain as remove } from '../services/remove-domain'
import { addressShape, domainQuery, domainShape, storeDomainList } from '../shapes'

const operation = operationsOf('domains', 'store')

async function standing(ctx: StoreContext, input: { id: number }) {
  const { id, name, status, is_primary } = await get(ctx, input.id)
  return { id, name, status, is_primary }
}

export const listDomains = operation({
  route: 'GET /domains',
  summary: 'The store’s address and its custom domains',
  permission: 'domains.view',
  input: domainQuery,
  output: storeDomainList,
  handler: list,
})

export const getDomain = operation({
  route: 'GET /domains/{id}',
  summary: 'A domain, with its DNS records and what the last check found',
  permission: 'domains.view',
  input: byId(),
  output: domainShape,
  handler: (ctx, { id }) => get(ctx, id),
})

export const addDomain = operation({
  route: 'POST /domains',
  summary: 'Claim a domain, and get the DNS records that prove and connect it',
  permission: 'domains.manage',
  audit: 'domain.added',
  status: 201,
  input: z.object({
    domain: text(2000).describe('A host name, or a whole address of which the host counts'),
  }),
  output: domainShape,
  handler: (ctx, { domain }) => add(ctx, domain),
})

export const verifyDomain = operation({
  route: 'POST /domains/{id}/verify',
  summary: 'Check a domain’s DNS records now. The reply says what was found',
  permission: 'domains.manage',
  audit: 'domain.checked',
  snapshot: standing,
  outsideTransaction: true,
  input: byId(),
  output: domainShape,
  handler: (ctx, { id }) => checkDomainOnDemand(ctx, id),
})

export const makeDomainPrimary = operation({
  route: 'PUT /domains/{id}/primary',
  summary: 'Redirect the store’s other hosts to this verified domain',
  permission: 'domains.manage',
  audit: 'domain.made_primary',
  snapshot: async (ctx, input) => ({ ...(await standing(ctx, input)), ...(await getAddress(ctx)) }),
  input: byId().extend({ force: z.boolean().default(false).describe('Even though `is_reachable` is false') }),
  output: addressShape,
  handler: makePrimary,
})

export const resetPrimaryDomain = operation({
  route: 'DELETE /domains/primary',
  summary: 'Go back to the address that the platform gives the store',
  permission: 'domains.manage',
  audit: 'domain.primary_reset',
  snapshot: getAddress,
  input: nothing(),
  output: addressShape,
  handler: clearPrimary,
})

export const removeDomain = operation({
  route: 'DELETE /domains/{id}',
  summary: 'Remove a domain. If it was primary, the store has no primary domain any more',
  permission: 'domains.manage',
  audit: 'domain.removed',
  snapshot: standing,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await remove(ctx, id)
    return { message: 'Domain removed' }
  },
})
