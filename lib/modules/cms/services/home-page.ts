import { LANGUAGES, type Language } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import type { Context } from '@/lib/kernel/context'
import type { Platform } from '@/lib/kernel/tenants'
import { getPlatform } from '@/lib/modules/tenancy'
import { HOME_TEXT_NAMES, type HomeTexts } from '../site/home-texts'
import type { HomePageChanges, HomePageView } from '../site/shapes'
import { readHomeTexts, writeHomeTexts } from './home-texts-across-stores'

/** A platform without a checkout promises no sales. Its tagline, if it has one, stands below the headline. */
export function builtInHomeTexts(ctx: Context, platform: Platform, language: Language): HomeTexts {
  const values = { name: platform.name, sells: ctx.modules.isEnabled('checkout', platform) ? 'yes' : 'no' }
  const texts = Object.fromEntries(
    HOME_TEXT_NAMES.map((name) => [name, translate(language, `cms.platform.texts.${name}`, values)]),
  ) as HomeTexts
  return { ...texts, subline: platform.tagline ?? texts.subline }
}

export async function describeHomePage(ctx: Context, input: { platform_id: number }): Promise<HomePageView> {
  const platform = await getPlatform(ctx, input.platform_id)
  return {
    platform_id: platform.id,
    name: platform.name,
    texts: await readHomeTexts(ctx, platform.id),
    built_in: Object.fromEntries(
      LANGUAGES.map((language) => [language, builtInHomeTexts(ctx, platform, language)]),
    ) as Record<Language, HomeTexts>,
  }
}

export async function saveHomePage(ctx: Context, input: HomePageChanges & { platform_id: number }) {
  const { texts } = await describeHomePage(ctx, input)
  for (const language of LANGUAGES) {
    const changes = Object.entries(input.texts[language] ?? {}).filter(([, text]) => text !== undefined)
    const merged = { ...texts[language], ...Object.fromEntries(changes) }
    const kept = Object.entries(merged).filter(([, text]) => text)
    texts[language] = kept.length > 0 ? Object.fromEntries(kept) : undefined
  }
  await writeHomeTexts(ctx, input.platform_id, texts)
  return describeHomePage(ctx, input)
}
