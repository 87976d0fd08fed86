import { asc, eq } from 'drizzle-orm'
import { one, takeTurns } from '@/db/queries'
import { countryName } from '@/lib/i18n/countries'
import type { StoreContext } from '@/lib/kernel/context'
import { gatherForDisplay } from '@/lib/kernel/providers'
import { type SellerDetails, sellerDetails } from '@/lib/modules/contracts'
import { merchantOf } from '@/lib/modules/tenancy'
import { overlay, PLATFORM_KEY_PREFIX } from '../pages/layers'
import type { Details } from '../pages/placeholders'
import { rowColumns, type Shelf } from '../pages/shelf'
import { contentPages, media } from '../schema'
import { platformShelf } from './platform-pages-across-stores'

/** What other modules know of the seller comes first, so that pages say what invoices say. */
async function storeDetails(ctx: StoreContext): Promise<Details> {
  const [merchant, known] = await Promise.all([
    merchantOf(ctx),
    gatherForDisplay(ctx, sellerDetails, async (find) => [await find(ctx)]),
  ])
  const first = (name: keyof SellerDetails) => known.find((details) => details[name])?.[name]
  const address = first('address') ?? merchant.businessAddress
  const country = countryName(ctx.store.country, ctx.language)
  return {
    store_name: ctx.store.name,
    legal_name: first('legalName') ?? merchant.name,
    address: address ? (address.endsWith(`\n${country}`) ? address : `${address}\n${country}`) : null,
    email: ctx.store.contactEmail ?? merchant.contactEmail,
    phone: merchant.contactPhone,
    vat_number: first('vatNumber') ?? merchant.taxNumber,
    registration: first('registration') ?? null,
    platform_name: ctx.platform.name,
  }
}

export function storeShelf(ctx: StoreContext): Shelf {
  const { db, store } = ctx
  return {
    language: ctx.language,
    mainLanguage: store.defaultLanguage,
    names: { store_name: store.name, platform_name: ctx.platform.name },
    details: () => storeDetails(ctx),
    async pages(inFull) {
      const [defaults, rows] = await Promise.all([
        platformShelf(ctx, ctx.platform, 'defaults').pages(inFull),
        db
          .select(rowColumns(contentPages, '', inFull))
          .from(contentPages)
          .orderBy(asc(contentPages.id)),
      ])
      // A page that the platform is still drafting is not the store's to see.
      const offered = defaults.filter(
        ({ key, isPublished }) =>
          isPublished ||
          !key.startsWith(PLATFORM_KEY_PREFIX) ||
          rows.some((row) => row.defaultKey === key && row.isPublished !== null),
      )
      return overlay(offered, rows)
    },
    hasImage: async (id) => (await db.$count(media, eq(media.id, id))) > 0,
    lock: () => db.execute(takeTurns(`store pages ${store.id}`)),
    async insert(values) {
      const { id } = one(
        await db
          .insert(contentPages)
          .values({ ...values, updatedAt: ctx.now() })
          .returning({ id: contentPages.id }),
      )
      return values.defaultKey ?? String(id)
    },
    update: (id, values) =>
      db
        .update(contentPages)
        .set({ ...values, updatedAt: ctx.now() })
        .where(eq(contentPages.id, id)),
    remove: (id) => db.delete(contentPages).where(eq(contentPages.id, id)),
  }
}
