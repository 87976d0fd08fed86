import { LANGUAGES, type Language, type Translations } from '@/lib/i18n/languages'
import { firstFree } from '@/lib/i18n/slugs'
import type { PageRow, PageText } from './schema'

// Pages come in layers: those built in, then a platform's rows, then a store's.

export interface Page {
  /** Names it for good, whatever its slug, and in every layer. */
  key: string
  slug: string
  formerSlugs: string[]
  texts: Translations<PageText>
  isPublished: boolean
  showInHeader: boolean
  showInFooter: boolean
  displayOrder: number
  updatedAt?: Date
  /** Its row in the top layer, and the default that this row changes. */
  row?: PageRow
  base?: Page
}

/** Before its id, the key of a page that a platform added. A store's own has the id alone. */
export const PLATFORM_KEY_PREFIX = 'platform-'

function textsOf(own: PageRow['texts'], base: Page['texts']): Page['texts'] {
  const merged = { ...base, ...own }
  return Object.fromEntries(
    LANGUAGES.flatMap((language) => (merged[language] ? [[language, merged[language]]] : [])),
  )
}

function combine(key: string, base?: Page, row?: PageRow): Page {
  const changes = [row?.updatedAt, base?.updatedAt].flatMap((date) => date?.getTime() ?? [])
  return {
    key,
    slug: row?.slug ?? base?.slug ?? key,
    formerSlugs: [...(row?.formerSlugs ?? []), ...(base ? [base.slug, ...base.formerSlugs] : [])],
    texts: textsOf(row?.texts ?? {}, base?.texts ?? {}),
    isPublished: row?.isPublished ?? base?.isPublished ?? false,
    showInHeader: row?.showInHeader ?? base?.showInHeader ?? false,
    showInFooter: row?.showInFooter ?? base?.showInFooter ?? false,
    displayOrder: row?.displayOrder ?? base?.displayOrder ?? 0,
    updatedAt: changes.length > 0 ? new Date(Math.max(...changes)) : undefined,
    row,
    base,
  }
}

/** A default may arrive with a slug that a row has chosen. The row keeps it, and the default gets a number. */
function withDistinctSlugs(pages: Page[]): Page[] {
  const taken = pages.flatMap((page) => page.row?.slug ?? [])
  return pages.map((page) => {
    if (page.row?.slug) return page
    const slug = firstFree(page.slug, taken)
    taken.push(slug)
    return { ...page, slug }
  })
}

/** The defaults as `rows` change them, and the rows' own pages, in their order. */
export function overlay(defaults: Page[], rows: PageRow[], keyPrefix = ''): Page[] {
  const changeOf = (key: string) => rows.find((row) => row.defaultKey === key)
  return withDistinctSlugs([
    ...defaults.map((base) => combine(base.key, base, changeOf(base.key))),
    ...rows.filter((row) => !row.defaultKey).map((row) => combine(keyPrefix + row.id, undefined, row)),
  ]).sort((a, b) => a.displayOrder - b.displayOrder)
}

/** Its place in the order does not count, as arranging the pages gives each of them one. */
export function sourceOf({ base, row }: Page): 'own' | 'default' | 'changed' {
  if (!base) return 'own'
  if (!row) return 'default'
  const differs = (['slug', 'isPublished', 'showInHeader', 'showInFooter'] as const).some(
    (field) => row[field] !== null && row[field] !== base[field],
  )
  return differs || Object.keys(row.texts).length > 0 ? 'changed' : 'default'
}

/** The first of `wanted` in which the page has a text, or else any. */
export function textIn(
  { texts }: Pick<Page, 'texts'>,
  ...wanted: Language[]
): PageText & { language: Language } {
  for (const language of [...wanted, ...LANGUAGES]) {
    const text = texts[language]
    if (text) return { ...text, language }
  }
  return { title: '', content: '', metaDescription: null, imageId: null, language: 'en' }
}

/** A slug in use wins over one that a page had before. */
export const pageAt = (pages: Page[], slug: string) =>
  pages.find((page) => page.slug === slug) ?? pages.find((page) => page.formerSlugs.includes(slug))
