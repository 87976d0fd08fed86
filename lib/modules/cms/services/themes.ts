import { eq } from 'drizzle-orm'
import { inLanguage, type Translations } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { presentImage } from '../images'
import { media, type PRESETS, type ThemeContent, themes } from '../schema'

/** The store's look in `ctx.language`. A store that has chosen none has the first preset. */
export async function getTheme(ctx: StoreContext) {
  const [row] = await ctx.db
    .select({ theme: themes, hero: media })
    .from(themes)
    .leftJoin(media, eq(media.id, themes.heroMediaId))
  const content = row?.theme.content ?? {}
  const text = (translations: Translations<string> = {}) => inLanguage(translations, ctx) ?? null
  return {
    preset: row?.theme.preset ?? 'atelier',
    announcement: text(content.announcement),
    headline: text(content.headline),
    tagline: text(content.tagline) ?? ctx.store.description,
    hero_image: row?.hero ? presentImage(row.hero, ctx) : null,
  }
}

export async function saveTheme(
  ctx: StoreContext,
  theme: { preset?: (typeof PRESETS)[number]; heroMediaId?: number; content?: ThemeContent },
): Promise<void> {
  await ctx.db
    .insert(themes)
    .values({ preset: 'atelier', ...theme })
    .onConflictDoUpdate({ target: themes.storeId, set: { ...theme, updatedAt: ctx.now() } })
}
