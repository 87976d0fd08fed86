import { cache } from 'react'
import { readPublic } from '@/lib/next/read'
import { listCategories } from '../../api/storefront'
import type { CategoryView } from '../../shapes'

/** The tree, read once per request. */
export const shopCategories = cache(async () => (await readPublic(listCategories, {})).categories)

export const categoryLink = ({ name, slug }: Pick<CategoryView, 'name' | 'slug'>) => ({
  name,
  path: `/categories/${slug}`,
})
