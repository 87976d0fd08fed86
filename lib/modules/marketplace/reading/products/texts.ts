import { isLanguage, LANGUAGES, type Language, type Translations } from '@/lib/i18n/languages'
import { defined } from '../cells/defined'
import type { Entry } from '../cells/entry'
import { decodeEntities, looksLikeHtml } from '../cells/text'
import type { Layout, Source } from '../columns/layout'
import type { TextsDraft, VariantDraft } from '../drafts'
import type { Field } from '../fields'
import type { Found, Rows } from './rows'

export const languageOfColumn = ({ qualifier }: Source, { options }: Layout): Language =>
  isLanguage(qualifier) ? qualifier : options.language

/** WooCommerce writes a line break as `\n`, and those two characters as `\\n`. */
const withLineBreaks = (text: string) =>
  text.replace(/\n?(\\?)\\n/g, (_, escaped) => (escaped ? '\\n' : '\n')).trim()

/** WordPress makes paragraphs of empty lines when it shows a text. */
const withParagraphs = (html: string) =>
  /<p[\s>]/i.test(html)
    ? html
    : html
        .split(/\n{2,}/)
        .map((block) =>
          /<(ul|ol|li|h\d|table|tr|div)\b/i.test(block) ? block : `<p>${block.replaceAll('\n', '<br>')}</p>`,
        )
        .join('')

function describe(found: Found, { format }: Layout): TextsDraft {
  const text = format === 'woocommerce' ? withLineBreaks(found.text) : found.text
  const isHtml = format === 'stoa' ? found.source.field === 'description_html' : looksLikeHtml(text)
  if (!isHtml) return { description: found.entry.fit(found, 20_000, text) || null }
  // A picture pasted into a description is not kept, and would use up its length.
  const html = text.length > 100_000 ? text.replace(/data:image\/[\w+]+;base64,[\w+/=]+/g, '') : text
  return {
    descriptionHtml: found.entry.fit(found, 100_000, format === 'woocommerce' ? withParagraphs(html) : html),
  }
}

function textsIn(language: Language, rows: Rows): TextsDraft | undefined {
  const { layout } = rows
  const columns = (field: Field) =>
    layout.all(field).filter((source) => languageOfColumn(source, layout) === language)
  const title = rows.first(columns('title'))
  if (!title && columns('title').some(({ qualifier }) => qualifier)) return undefined
  const text = (field: Field, maximum: number) => {
    const found = rows.first(columns(field))
    // A template of an SEO plugin, such as `%%title%% %%sep%%`, is no text.
    if (found && layout.format === 'woocommerce' && /%\w+%/.test(found.text)) return undefined
    if (found) return found.entry.fit(found, maximum)
    return rows.clears && columns(field).length ? null : undefined
  }
  const full = [...columns('description_html'), ...columns('description')]
  const description = rows.first([...full, ...columns('short_description')])
  const name =
    title &&
    (layout.format === 'stoa'
      ? title.text
      : decodeEntities(title.text).replace(/\s+/g, (gap) => (/[\n\t]/.test(gap) ? ' ' : gap)))
  const texts = defined({
    title: title && name ? title.entry.fit(title, 300, name) : undefined,
    ...(description
      ? describe(description, layout)
      : rows.clears && full.length > 0 && { description: null }),
    seoTitle: text('seo_title', 120),
    seoDescription: text('seo_description', 320),
    safetyWarnings: text('safety_warnings', 5000),
  })
  return Object.keys(texts).length ? texts : undefined
}

const TEXT_FIELDS = /title|description|safety/

export function readTexts(rows: Rows): Translations<TextsDraft> {
  const { layout } = rows
  const texts: Translations<TextsDraft> = {}
  for (const language of LANGUAGES) {
    const isUsed = (source: Source) =>
      languageOfColumn(source, layout) === language && TEXT_FIELDS.test(source.field)
    const found = layout.sources.some(isUsed) ? textsIn(language, rows) : undefined
    if (found) texts[language] = found
  }
  return texts
}

/** A feed titles each variant, as in “Shirt - Red, S”; the product is “Shirt”. */
export function withoutOptionValues(texts: Translations<TextsDraft>, variants: Map<Entry, VariantDraft>) {
  if (new Set([...variants.keys()].map((entry) => entry.text('title'))).size < 2) return
  const values = [...variants.values()][0]?.options?.map(([, value]) => value.toLowerCase()) ?? []
  for (const draft of Object.values(texts))
    for (const _ of values) {
      const title = draft.title?.replace(/\)$/, '') ?? ''
      const value = values.find((candidate) => title.toLowerCase().endsWith(candidate))
      const stem = value && /^(.*?[^\s,/|(–-])[\s,/|(–-]+$/.exec(title.slice(0, -value.length))?.[1]
      if (stem) draft.title = stem
    }
}
