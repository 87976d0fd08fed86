import { and, eq } from 'drizzle-orm'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { cleanHtml, htmlToText, textToHtml } from '@/lib/rich-text/rich-text'
import { productTranslations } from '../schema'
import { type ProductChanges, TEXT_FIELDS, type TextChanges } from '../shapes'

type Row = typeof productTranslations.$inferSelect

const given = (texts: TextChanges): TextChanges =>
  Object.fromEntries(
    TEXT_FIELDS.flatMap((field) => (texts[field] === undefined ? [] : [[field, texts[field]]])),
  )

/** Of a description's two forms, the one that differs from what was shown counts, and the formatted one first. */
function descriptionOf({ description, description_html }: TextChanges, before?: Row) {
  const kept = { description: before?.description ?? null, descriptionHtml: before?.descriptionHtml ?? null }
  const shown = kept.descriptionHtml ?? (kept.description && textToHtml(kept.description))
  if (description_html !== undefined && description_html !== shown) {
    const html = cleanHtml(description_html ?? '')
    const text = htmlToText(html)
    return text ? { description: text, descriptionHtml: html } : { description: null, descriptionHtml: null }
  }
  return description === undefined || description === kept.description
    ? kept
    : { description, descriptionHtml: null }
}

/** The top-level texts are the default language's. */
export async function saveTranslations(ctx: StoreContext, productId: number, changes: ProductChanges) {
  const ofProduct = eq(productTranslations.productId, productId)
  const existing = await ctx.db.select().from(productTranslations).where(ofProduct)
  let hasTitle = false

  for (const language of LANGUAGES) {
    const isDefault = language === ctx.store.defaultLanguage
    const before = existing.find((row) => row.language === language)
    const texts = { ...given(changes.translations?.[language] ?? {}), ...(isDefault && given(changes)) }
    const { title: ownTitle = before?.title, ...others } = texts
    const hasOtherText = Object.values(others).some(Boolean)
    // After the store's default language changed, a text in it goes with the title that was shown so far.
    const title = ownTitle ?? (isDefault && !before && hasOtherText ? existing[0]?.title : undefined)

    if (title) {
      hasTitle = true
      const values = {
        title,
        ...descriptionOf(texts, before),
        seoTitle: texts.seo_title,
        seoDescription: texts.seo_description,
        safetyWarnings: texts.safety_warnings,
      }
      const isSame = Object.entries(values).every(
        ([column, value]) => value === undefined || value === before?.[column as keyof Row],
      )
      if (isSame) continue
      const { storeId, productId: product, language: code } = productTranslations
      await ctx.db
        .insert(productTranslations)
        .values({ productId, language, ...values })
        .onConflictDoUpdate({ target: [storeId, product, code], set: values })
    } else if (hasOtherText || (isDefault && before)) {
      // Dropping it would lose text that someone typed.
      throw invalidField(`translations.${language}.title`, 'missing')
    } else if (before) {
      await ctx.db
        .delete(productTranslations)
        .where(and(ofProduct, eq(productTranslations.language, language)))
    }
  }
  if (!hasTitle) throw invalidField('title', 'missing')
}
