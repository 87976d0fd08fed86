import { firstFree, slugify } from '@/lib/i18n/slugs'
import { pageHasNoDefault, pageIsDefault, pageNotFound, slugTaken, tooManyPages } from '../pages/errors'
import { type Page, PLATFORM_KEY_PREFIX, textIn } from '../pages/layers'
import { fillText } from '../pages/placeholders'
import { type PageChanges, RESERVED_SLUG } from '../pages/shapes'
import { findPage, type Shelf, writePage } from '../pages/shelf'
import { asNavigationItem, getPage, listPages } from './list-pages'
import { changeTexts, ownTexts } from './page-texts'

// Each of these runs in its operation's transaction, which `shelf.lock` needs.

const MAX_PAGES = 200
const MAX_FORMER_SLUGS = 50
const ORDER_STEP = 10

function chooseSlug(shelf: Shelf, wanted: string | undefined, texts: Page['texts'], others: Page[]) {
  const holder = others.find(({ slug }) => slug === wanted)
  if (holder) throw slugTaken({ title: asNavigationItem(shelf, holder).title })
  const title = fillText(textIn({ texts }, shelf.mainLanguage).title, shelf.names)
  const taken = others.flatMap(({ slug, formerSlugs }) => [slug, ...formerSlugs])
  return wanted || firstFree(slugify(title, 70) || 'page', [RESERVED_SLUG, ...taken])
}

/** The page's old address goes on leading to it. */
const remembering = ({ slug, row }: Page) =>
  [...new Set([slug, ...(row?.formerSlugs ?? [])])].slice(0, MAX_FORMER_SLUGS)

/** An address that another page once had now belongs to this one, also after it moves on. */
async function claimSlug(shelf: Shelf, slug: string, others: Page[]) {
  for (const { row } of others) {
    if (row?.formerSlugs.includes(slug))
      await shelf.update(row.id, { formerSlugs: row.formerSlugs.filter((former) => former !== slug) })
  }
}

export async function createPage(shelf: Shelf, input: PageChanges) {
  await shelf.lock()
  const others = await shelf.pages()
  if (others.filter(({ base }) => !base).length >= MAX_PAGES) throw tooManyPages({ limit: MAX_PAGES })
  const texts = await changeTexts(shelf, {}, input)
  const slug = chooseSlug(shelf, input.slug, texts, others)
  await claimSlug(shelf, slug, others)
  const key = await shelf.insert({
    slug,
    texts: ownTexts(texts),
    isPublished: input.is_published ?? true,
    showInHeader: input.show_in_header ?? false,
    showInFooter: input.show_in_footer ?? true,
    displayOrder: input.display_order ?? (others.at(-1)?.displayOrder ?? 0) + ORDER_STEP,
  })
  return getPage(shelf, { key })
}

/** Of a default, only what really changes stops following it. */
export async function updatePage(shelf: Shelf, input: PageChanges & { key: string }) {
  await shelf.lock()
  const { page, others } = await findPage(shelf, input.key)
  const texts = await changeTexts(shelf, page.texts, input)
  const own = ownTexts(texts, page.base?.texts)
  const slug = input.slug === undefined ? page.slug : chooseSlug(shelf, input.slug, texts, others)
  const ifNew = <Value>(value: Value | undefined, now: Value) => (value === now ? undefined : value)
  const hasOwnTexts = Object.keys(own).length > 0

  if (slug !== page.slug) await claimSlug(shelf, slug, others)
  await writePage(shelf, page, {
    ...(slug !== page.slug && { slug, formerSlugs: remembering(page) }),
    texts: own,
    // Whoever has written in a page decides from then on whether it shows.
    isPublished: hasOwnTexts
      ? (input.is_published ?? page.isPublished)
      : ifNew(input.is_published, page.isPublished),
    showInHeader: ifNew(input.show_in_header, page.showInHeader),
    showInFooter: ifNew(input.show_in_footer, page.showInFooter),
    displayOrder: ifNew(input.display_order, page.displayOrder),
  })
  return getPage(shelf, page)
}

/** Back to the default in all but its place in the order. */
export async function resetPage(shelf: Shelf, { key }: { key: string }) {
  await shelf.lock()
  const { page } = await findPage(shelf, key)
  if (!page.base) throw pageHasNoDefault()
  await writePage(shelf, page, {
    slug: null,
    formerSlugs: remembering(page),
    texts: {},
    // A default that the platform has withdrawn stays in the list, hidden, so that there is a page to answer.
    isPublished: page.key.startsWith(PLATFORM_KEY_PREFIX) && !page.base.isPublished ? false : null,
    showInHeader: null,
    showInFooter: null,
  })
  return getPage(shelf, page)
}

export async function deletePage(shelf: Shelf, { key }: { key: string }) {
  await shelf.lock()
  const { page } = await findPage(shelf, key)
  if (page.base || !page.row) throw pageIsDefault()
  await shelf.remove(page.row.id, page)
  return { message: 'Page deleted' }
}

export async function arrangePages(shelf: Shelf, { keys }: { keys: string[] }) {
  await shelf.lock()
  const pages = await shelf.pages()
  if (keys.some((key) => !pages.some((page) => page.key === key))) throw pageNotFound()
  const place = ({ key }: Page) => (keys.includes(key) ? keys.indexOf(key) : keys.length)
  for (const [index, page] of pages.toSorted((a, b) => place(a) - place(b)).entries()) {
    const displayOrder = (index + 1) * ORDER_STEP
    if (displayOrder !== page.displayOrder) await writePage(shelf, page, { displayOrder })
  }
  return listPages(shelf, { skip: 0, limit: 1000 })
}

/** What the audit log keeps of the order. */
export const orderSnapshot = async (shelf: Shelf) => ({
  order: (await shelf.pages()).map(({ slug }) => slug),
})
