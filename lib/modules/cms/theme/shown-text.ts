import { inLanguage, type Translations } from '@/lib/i18n/languages'

/** What a shopper reads of a theme's texts, of which an empty one counts as missing. */
export function shownText(texts: Translations<string> | undefined, ctx: Parameters<typeof inLanguage>[1]) {
  const written = Object.entries(texts ?? {}).filter(([, text]) => text)
  return inLanguage<string>(Object.fromEntries(written), ctx)
}
