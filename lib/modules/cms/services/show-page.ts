import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { presentImage } from '../images'
import { pageNotFound } from '../pages/errors'
import { pageAt, textIn } from '../pages/layers'
import { fillHtml, fillText } from '../pages/placeholders'
import type { PublicPage } from '../pages/shapes'
import { findPage, type Shelf } from '../pages/shelf'
import { media } from '../schema'
import { asNavigationItem } from './list-pages'
import { storeShelf } from './store-pages'

async function readPublished(shelf: Shelf, slug: string) {
  const found = pageAt(await shelf.pages(), slug.toLowerCase())
  if (!found?.isPublished) throw pageNotFound()
  const [{ page }, details] = await Promise.all([findPage(shelf, found.key), shelf.details()])
  const text = textIn(page, shelf.language, shelf.mainLanguage)
  const shown: PublicPage = {
    ...asNavigationItem(shelf, page),
    content: fillHtml(text.content, details),
    meta_description: text.metaDescription && fillText(text.metaDescription, details),
    is_published: true,
    language: text.language,
    image: null,
  }
  return { shown, imageId: text.imageId }
}

/** A published page with its placeholders filled in. Found by a former slug, it answers with its present one. */
export const showPage = async (shelf: Shelf, slug: string) => (await readPublished(shelf, slug)).shown

export async function showStorePage(ctx: StoreContext, { slug }: { slug: string }): Promise<PublicPage> {
  const { shown, imageId } = await readPublished(storeShelf(ctx), slug)
  const [image] = imageId ? await ctx.db.select().from(media).where(eq(media.id, imageId)) : []
  return { ...shown, image: image ? presentImage(image, ctx) : null }
}
