import { and, eq } from 'drizzle-orm'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { productTranslations } from '../schema'
import type { ProductChanges } from '../shapes'

/** The top-level title and description are the default language's. Answers the texts as they then are. */
export async function saveTranslations(ctx: StoreContext, productId: number, changes: ProductChanges) {
  const ofProduct = eq(productTranslations.productId, productId)
  const existing = await ctx.db.select().from(productTranslations).where(ofProduct)
  const saved: { title: string; description: string | null }[] = []

  for (const language of LANGUAGES) {
    const isDefault = language === ctx.store.defaultLanguage
    const before = existing.find((row) => row.language === language)
    const own = changes.translations?.[language] ?? {}
    const { title: ownTitle = before?.title, description: ownDescription = before?.description ?? null } = own
    // After the store's default language changed, a description in it goes with the title that was shown so far.
    const shownTitle = isDefault && !before && changes.description ? existing[0]?.title : undefined
    const { title = ownTitle ?? shownTitle, description = ownDescription } = isDefault ? changes : {}

    if (title) {
      saved.push({ title, description })
      if (title === before?.title && description === before.description) continue
      const { storeId, productId: product, language: code } = productTranslations
      await ctx.db
        .insert(productTranslations)
        .values({ productId, language, title, description })
        .onConflictDoUpdate({ target: [storeId, product, code], set: { title, description } })
    } else if (own.description || (isDefault && (before || description))) {
      // Dropping it would lose text that someone typed.
      throw invalidField(`translations.${language}.title`, 'missing')
    } else if (before) {
      await ctx.db
        .delete(productTranslations)
        .where(and(ofProduct, eq(productTranslations.language, language)))
    }
  }
  if (saved.length === 0) throw invalidField('title', 'missing')
  return saved
}
