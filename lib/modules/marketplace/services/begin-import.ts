import { and, eq, inArray } from 'drizzle-orm'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { requirePermission, staffOf } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { safeFileName } from '@/lib/operations/download'
import { config } from '../config'
import { importIsBusy, noFeedAddress } from '../errors'
import { imports } from '../schema'
import { type ImportOptions, NO_COUNTS, type newImport, UNFINISHED } from '../shapes'
import { keepFile } from './import-files'
import { type Import, subjectPermission } from './import-record'
import { lockSettings } from './marketplace-settings'
import { queueTurn } from './run-import'
import { feedsOf } from './stage-feeds'

type Wishes = z.output<typeof newImport> & Partial<ImportOptions>

type Origin = Pick<Import, 'source' | 'name'> & Partial<Pick<Import, 'address' | 'fileKey'>>

async function insertImport(
  ctx: StoreContext,
  origin: Origin,
  { kind, dry_run, ...given }: Wishes,
): Promise<Import> {
  const options: ImportOptions = {
    language: given.language ?? ctx.store.defaultLanguage,
    fetch_images: given.fetch_images ?? true,
    assumed_stock: given.assumed_stock ?? 0,
    mapping: given.mapping ?? {},
    decimal_marks: given.decimal_marks ?? {},
    exchange_rates: given.exchange_rates ?? {},
    overwrite_edits: given.overwrite_edits ?? false,
  }
  const times = { createdAt: ctx.now(), heartbeatAt: ctx.now() }
  const values = { ...origin, ...staffOf(ctx), ...times, kind, isDryRun: dry_run, options, counts: NO_COUNTS }
  return one(await ctx.db.insert(imports).values(values).returning())
}

const queueImport = (ctx: StoreContext, origin: Origin, wishes: Wishes) =>
  transaction(ctx, async (ctx) => {
    const created = await insertImport(ctx, origin, wishes)
    await queueTurn(ctx, created)
    return created
  })

/** With `queue: false` the caller takes the turns itself. */
export async function importFile(
  ctx: StoreContext,
  file: Blob,
  name: string,
  wishes: Wishes,
  { queue = true } = {},
) {
  requirePermission(ctx.actor, subjectPermission(wishes.kind, 'manage'))
  if (file.size > config().MAX_SIZE_MB * 2 ** 20) throw bodyTooLarge({ limit_mb: config().MAX_SIZE_MB })
  const origin = { source: 'file', name: safeFileName(name), fileKey: await keepFile(ctx, file) } as const
  return (queue ? queueImport : insertImport)(ctx, origin, wishes)
}

export function importAddress(ctx: StoreContext, address: string, wishes: Wishes) {
  requirePermission(ctx.actor, subjectPermission(wishes.kind, 'manage'))
  // The rest of an address is often its password.
  return queueImport(ctx, { source: 'address', name: new URL(address).host, address }, wishes)
}

/** One at a time: each reads what the feeds say when it runs. */
export function syncFeeds(ctx: StoreContext, wishes: { dry_run: boolean; overwrite_edits: boolean }) {
  requirePermission(ctx.actor, subjectPermission('products', 'manage'))
  return transaction(ctx, async (ctx) => {
    const { assumedStock } = await lockSettings(ctx)
    if ((await feedsOf(ctx)).length === 0) throw noFeedAddress()
    if (await ctx.db.$count(imports, and(eq(imports.source, 'feed'), inArray(imports.status, UNFINISHED))))
      throw importIsBusy()
    return queueImport(
      ctx,
      { source: 'feed', name: 'Letzshop' },
      { ...wishes, kind: 'products', assumed_stock: assumedStock },
    )
  })
}
