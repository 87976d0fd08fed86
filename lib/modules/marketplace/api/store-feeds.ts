import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as beginning from '../services/begin-import'
import * as settings from '../services/marketplace-settings'
import { presentImport } from '../services/present-import'
import { importShape, marketplaceChanges, marketplaceShape } from '../shapes'

const operation = operationsOf('marketplace', 'store')

/** The outgoing addresses are secrets. */
async function snapshot(ctx: StoreContext) {
  const { outgoing_feeds, ...shown } = await settings.readMarketplace(ctx)
  return { ...shown, is_published: outgoing_feeds.length > 0 }
}

const managing = { permission: 'marketplace.manage', output: marketplaceShape, snapshot } as const

export const getMarketplace = operation({
  ...managing,
  route: 'GET /marketplace',
  summary: 'The store’s incoming and outgoing feeds',
  input: nothing(),
  handler: settings.readMarketplace,
})

export const updateMarketplace = operation({
  ...managing,
  route: 'PUT /marketplace',
  summary: 'Change the Letzshop feeds and their schedule',
  audit: 'marketplace.updated',
  input: marketplaceChanges,
  handler: settings.changeMarketplace,
})

export const publishFeeds = operation({
  ...managing,
  route: 'POST /marketplace/outgoing-feeds',
  summary: 'Give the outgoing feeds new secret addresses; any former ones stop working',
  audit: 'marketplace.feeds_published',
  input: nothing(),
  handler: (ctx) => settings.publishFeeds(ctx, true),
})

export const withdrawFeeds = operation({
  ...managing,
  route: 'DELETE /marketplace/outgoing-feeds',
  summary: 'Switch the outgoing feeds off',
  audit: 'marketplace.feeds_withdrawn',
  input: nothing(),
  handler: (ctx) => settings.publishFeeds(ctx, false),
})

export const syncFeeds = operation({
  route: 'POST /marketplace/sync',
  summary: 'Synchronise with the Letzshop feeds now',
  permission: 'marketplace.manage',
  audit: 'import.created',
  status: 202,
  input: z.object({
    dry_run: z.boolean().default(false),
    overwrite_edits: z.boolean().default(false).describe('Also replace what was edited or deleted in Stoa'),
  }),
  output: importShape,
  handler: async (ctx, wishes) => presentImport(ctx, await beginning.syncFeeds(ctx, wishes)),
})
