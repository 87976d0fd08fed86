import { and, asc, eq, isNull, lt, lte, or, sql } from 'drizzle-orm'
import { groupBy } from '@/db/bulk'
import { translate } from '@/lib/i18n/translate'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { internalError, isAppError } from '@/lib/kernel/errors'
import { holdProducts } from '@/lib/modules/catalog'
import { isTemporary } from '@/lib/outbound/fetch-outside'
import { importIssues, importPictures, imports, marketplaceSettings } from '../schema'
import { findPicture, type Picture } from './find-picture'
import { lockSettings } from './marketplace-settings'
import { showPictures } from './show-pictures'

const RETRY_MINUTES = [1, 5, 30]
const AT_ONCE = 4
const TURN_MS = 10_000
/** Longer than a turn can take. If its worker dies, the next one waits this long. */
const LEASE_MS = 90_000

type Outcome = { picture: Picture; mediaId?: number; error?: unknown }

async function reportFailure(
  ctx: StoreContext,
  { importId, line, url }: Picture,
  error: unknown,
): Promise<void> {
  const [found] = await ctx.db
    .update(imports)
    .set({
      counts: sql`counts || jsonb_build_object('warning_count', (counts ->> 'warning_count')::int + 1)`,
    })
    .where(eq(imports.id, importId))
    .returning({ survey: imports.survey })
  if (!found) return
  const { code, details } = isAppError(error) ? error : internalError()
  const cause = translate(ctx.store.dashboardLanguage ?? ctx.language, `errors.${code}`, details)
  const column = found.survey?.columns.find(({ field }) => field === 'images')?.name
  await ctx.db.insert(importIssues).values({
    importId,
    severity: 'warning',
    code: 'picture_failed',
    line,
    column,
    values: { value: url, cause },
  })
}

/** Answers whether the picture is given up. */
async function record(ctx: StoreContext, { picture, mediaId, error }: Outcome): Promise<boolean> {
  const wait =
    error && (!isAppError(error) || isTemporary(error)) ? RETRY_MINUTES[picture.attempts] : undefined
  const dueAt = wait ? new Date(ctx.now().getTime() + wait * 60_000) : null
  const status = error ? (wait ? 'waiting' : 'failed') : mediaId ? 'done' : 'replaced'
  await ctx.db
    .update(importPictures)
    .set({ status, mediaId, dueAt, attempts: picture.attempts + 1 })
    // A later import may have changed its mind meanwhile.
    .where(and(eq(importPictures.id, picture.id), eq(importPictures.status, picture.status)))
  return status === 'failed'
}

async function attempt(ctx: StoreContext, picture: Picture): Promise<Outcome> {
  if (picture.status === 'replaced') return { picture }
  try {
    return { picture, mediaId: await findPicture(ctx, picture) }
  } catch (error) {
    if (!isAppError(error)) ctx.log.error({ error }, 'a picture could not be stored')
    return { picture, error }
  }
}

/** Answers whether there were any. */
async function fetchNext(ctx: StoreContext): Promise<boolean> {
  const due = await ctx.db
    .select()
    .from(importPictures)
    .where(lte(importPictures.dueAt, ctx.now()))
    .orderBy(asc(importPictures.dueAt), asc(importPictures.id))
    .limit(AT_ONCE)
  const outcomes = await Promise.all(due.map((picture) => attempt(ctx, picture)))
  for (const [productId, own] of groupBy(outcomes, ({ picture }) => picture.productId)) {
    const failed = await transaction(ctx, async (ctx) => {
      // The product before its pictures, as an import locks them.
      await holdProducts(ctx, [productId], 'no key update')
      const givenUp = []
      for (const outcome of own) if (await record(ctx, outcome)) givenUp.push(outcome)
      await showPictures(
        ctx,
        productId,
        own.map(({ picture }) => picture.id),
      )
      return givenUp
    })
    for (const { picture, error } of failed)
      await transaction(ctx, (ctx) => reportFailure(ctx, picture, error))
  }
  return due.length > 0
}

/** One worker at a time for each store, however often this is queued. */
export async function fetchPictures(ctx: StoreContext): Promise<void> {
  await lockSettings(ctx)
  const { fetchingUntil } = marketplaceSettings
  const [lease] = await ctx.db
    .update(marketplaceSettings)
    .set({ fetchingUntil: new Date(ctx.now().getTime() + LEASE_MS) })
    .where(or(isNull(fetchingUntil), lt(fetchingUntil, ctx.now())))
    .returning()
  if (!lease) return
  let hasMore = true
  try {
    for (const until = performance.now() + TURN_MS; hasMore && performance.now() < until; )
      hasMore = await fetchNext(ctx)
  } finally {
    await lockSettings(ctx, { fetchingUntil: null })
  }
  if (hasMore) await queuePictureJob(ctx)
}

export const pictureJob = defineJob({
  name: 'marketplace:fetch-pictures',
  scope: 'store',
  run: fetchPictures,
})

export const queuePictureJob = (ctx: StoreContext): Promise<void> => enqueue(ctx, pictureJob, undefined)
