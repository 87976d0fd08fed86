import { and } from 'drizzle-orm'
import type { z } from 'zod'
import { inBatches } from '@/db/batches'
import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import { stockItems } from '../schema'
import { DEFAULT_LOCATION, type exportQuery } from '../shapes'
import { availableIn, holdingsOf } from './read-in-bulk'
import { isTracked, itemsAskedFor } from './stock-queries'

type Query = z.output<typeof exportQuery> & CsvOptions

const NEVER_STOCKED = [{ location: DEFAULT_LOCATION, quantity: 0, reserved: 0 }]

async function* stockRows(ctx: StoreContext, query: Query) {
  const { id, variantId, sku, label } = stockItems
  const batches = inBatches('id', {}, id, ({ sortKey, after, order, limit }) =>
    ctx.db
      .select({ id, variantId, sku, label, sortKey })
      .from(stockItems)
      .where(and(isTracked, itemsAskedFor(query), after))
      .orderBy(...order)
      .limit(limit),
  )
  for await (const items of batches) {
    const holdings = await holdingsOf(
      ctx,
      items.map((item) => item.variantId),
    )
    yield items.flatMap((item) => {
      const holding = holdings.get(item.variantId)
      if (!holding || (query.low_stock && availableIn(holding.levels) > holding.threshold)) return []
      return (holding.levels.length > 0 ? holding.levels : NEVER_STOCKED)
        .filter(({ location }) => location === (query.location ?? location))
        .map((level) => ({ ...item, ...level }))
    })
  }
}

/** One row for each level that the list's filters let through, oldest item first. */
export async function exportStock(ctx: StoreContext, query: Query) {
  return csvFile(
    `stock-${calendarDate(ctx.now(), ctx.store.timeZone)}.csv`,
    stockRows(ctx, query),
    {
      sku: (row) => row.sku,
      product: (row) => row.label,
      location: (row) => row.location,
      quantity: (row) => row.quantity,
      reserved: (row) => row.reserved,
      available: (row) => row.quantity - row.reserved,
    },
    query,
  )
}
