import { sql } from 'drizzle-orm'
import type { Language } from '@/lib/i18n/languages'
import { pageNotFound } from './errors'
import type { Page } from './layers'
import type { Details } from './placeholders'
import type { contentPages, PageRow, platformPages } from './schema'

export type RowValues = Partial<Omit<PageRow, 'id' | 'updatedAt'>>

/** One set of pages: a store's, a platform's defaults for its stores, or those of a platform's own site. */
export interface Shelf {
  /** The reader's language, and the one to which texts fall back. */
  language: Language
  mainLanguage: Language
  /** All of them in order. Only the page with the key `inFull` is sure to have its content. */
  pages(inFull?: string): Promise<Page[]>
  details(): Promise<Details>
  /** The details that take no query, which are all that titles can use. */
  names: Details
  hasImage(id: number): Promise<boolean>
  /** Makes writers take turns until the transaction ends, as no index can keep slugs apart across layers. */
  lock(): Promise<unknown>
  /** Answers the page's key. */
  insert(values: RowValues): Promise<string>
  update(id: number, values: RowValues): Promise<unknown>
  remove(id: number, page: Page): Promise<unknown>
}

/** A row's columns. Every page's menus read all rows, so the long texts stay in the database. */
export function rowColumns(
  table: typeof contentPages | typeof platformPages,
  keyPrefix: string,
  inFull = '',
) {
  const { id, defaultKey, slug, formerSlugs, isPublished, showInHeader, showInFooter, displayOrder } = table
  const texts = sql<PageRow['texts']>`case
    when coalesce(${defaultKey}, ${keyPrefix}::text || ${id}) = ${inFull} then ${table.texts}
    else (select coalesce(jsonb_object_agg(t.key, case when jsonb_typeof(t.value) = 'object'
      then t.value || '{"content": ""}' else t.value end), '{}') from jsonb_each(${table.texts}) t) end`
  return {
    ...{ id, defaultKey, slug, formerSlugs, isPublished, showInHeader, showInFooter, displayOrder },
    texts: texts.mapWith(table.texts),
    updatedAt: table.updatedAt,
  }
}

/** A page in full, by its key or its row's id, with the others around it. */
export async function findPage(shelf: Shelf, key: string): Promise<{ page: Page; others: Page[] }> {
  const pages = await shelf.pages(key)
  const page = pages.find((page) => page.key === key)
  if (page) return { page, others: pages.filter((other) => other !== page) }
  const byId = pages.find(({ row }) => row && String(row.id) === key)
  if (!byId) throw pageNotFound()
  return findPage(shelf, byId.key)
}

/** Changes a page's row, which a default gets only now. */
export const writePage = (shelf: Shelf, page: Page, values: RowValues) =>
  page.row ? shelf.update(page.row.id, values) : shelf.insert({ ...values, defaultKey: page.key })
