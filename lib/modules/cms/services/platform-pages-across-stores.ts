import { and, asc, eq, sql } from 'drizzle-orm'
import { one, takeTurns } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Platform } from '@/lib/kernel/tenants'
import { builtInSitePages, builtInStorePages } from '../pages/built-in'
import { overlay, type Page, PLATFORM_KEY_PREFIX } from '../pages/layers'
import { contentPages, type PlatformPageKind, platformPages } from '../pages/schema'
import { rowColumns, type Shelf } from '../pages/shelf'

/** A default is going. The stores that wrote in it keep it as a page of their own. */
async function releaseDefault(ctx: Context, page: Page) {
  const changes = eq(contentPages.defaultKey, page.key)
  await acrossStores(ctx)
    .update(contentPages)
    .set({
      defaultKey: null,
      slug: sql`coalesce(${contentPages.slug}, ${page.slug})`,
      texts: sql`${JSON.stringify(page.texts)}::jsonb || ${contentPages.texts}`,
      isPublished: sql`coalesce(${contentPages.isPublished}, ${page.isPublished})`,
      showInHeader: sql`coalesce(${contentPages.showInHeader}, ${page.showInHeader})`,
      showInFooter: sql`coalesce(${contentPages.showInFooter}, ${page.showInFooter})`,
      displayOrder: sql`coalesce(${contentPages.displayOrder}, ${page.displayOrder})`,
    })
    .where(and(changes, sql`${contentPages.texts} <> '{}'`))
  await acrossStores(ctx).delete(contentPages).where(changes)
}

/** The caller has made sure that it may touch `platform`. */
export function platformShelf(ctx: Context, platform: Platform, kind: PlatformPageKind): Shelf {
  const db = acrossStores(ctx)
  const onShelf = and(eq(platformPages.platformId, platform.id), eq(platformPages.kind, kind))
  const row = (id: number) => and(onShelf, eq(platformPages.id, id))
  const names = { platform_name: platform.name }
  return {
    language: ctx.language,
    mainLanguage: 'en',
    names,
    details: async () => (kind === 'site' ? { ...names, email: platform.supportEmail } : names),
    async pages(inFull) {
      const rows = await db
        .select(rowColumns(platformPages, PLATFORM_KEY_PREFIX, inFull))
        .from(platformPages)
        .where(onShelf)
        .orderBy(asc(platformPages.id))
      const builtIn = kind === 'site' ? builtInSitePages(platform) : builtInStorePages
      return overlay(builtIn, rows, PLATFORM_KEY_PREFIX)
    },
    hasImage: async () => false,
    lock: () => db.execute(takeTurns(`platform pages ${platform.id}`)),
    async insert(values) {
      const { id } = one(
        await db
          .insert(platformPages)
          .values({ ...values, platformId: platform.id, kind, updatedAt: ctx.now() })
          .returning({ id: platformPages.id }),
      )
      return values.defaultKey ?? PLATFORM_KEY_PREFIX + id
    },
    update: (id, values) =>
      db
        .update(platformPages)
        .set({ ...values, updatedAt: ctx.now() })
        .where(row(id)),
    async remove(id, page) {
      if (kind === 'defaults') await releaseDefault(ctx, page)
      await db.delete(platformPages).where(row(id))
    },
  }
}
