import { LANGUAGES } from '@/lib/i18n/languages'
import { foldText } from '@/lib/i18n/slugs'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { type Page, sourceOf, textIn } from '../pages/layers'
import { fillText } from '../pages/placeholders'
import type { PageText } from '../pages/schema'
import type { NavigationItem, PageSummary, PageView } from '../pages/shapes'
import { findPage, type Shelf } from '../pages/shelf'

export const asNavigationItem = (shelf: Shelf, page: Page): NavigationItem => ({
  slug: page.slug,
  title: fillText(textIn(page, shelf.language, shelf.mainLanguage).title, shelf.names),
  show_in_header: page.showInHeader,
  show_in_footer: page.showInFooter,
  display_order: page.displayOrder,
})

const summarise = (shelf: Shelf, page: Page): PageSummary => ({
  id: page.row?.id ?? null,
  key: page.key,
  ...asNavigationItem(shelf, page),
  source: sourceOf(page),
  is_published: page.isPublished,
  languages: LANGUAGES.filter((language) => page.texts[language]),
  updated_at: page.updatedAt?.toISOString() ?? null,
})

export async function listPages(shelf: Shelf, query: Paging & { search?: string }) {
  const wanted = foldText(query.search ?? '')
  const found = (await shelf.pages()).filter(({ slug, texts }) =>
    [slug, ...Object.values(texts).map(({ title }) => title)].some((text) => foldText(text).includes(wanted)),
  )
  return {
    content_pages: found.slice(query.skip, query.skip + query.limit).map((page) => summarise(shelf, page)),
    ...pageOf(query, found.length),
  }
}

const presentText = ({ title, content, metaDescription, imageId }: PageText) => ({
  title,
  content,
  meta_description: metaDescription,
  image_id: imageId,
})

/** As it is written, with its placeholders. */
export async function getPage(shelf: Shelf, { key }: { key: string }): Promise<PageView> {
  const { page } = await findPage(shelf, key)
  const summary = summarise(shelf, page)
  return {
    ...summary,
    ...presentText(textIn(page, shelf.mainLanguage)),
    translations: Object.fromEntries(
      Object.entries(page.texts).map(([language, text]) => [language, presentText(text)]),
    ),
    default_languages: summary.languages.filter((language) => page.base && !page.row?.texts[language]),
  }
}
