import { z } from 'zod'
import { id, pageFields, time } from '@/lib/operations/fields'

export const favoriteShape = z.object({
  product_id: id(),
  product_name: z.string(),
  slug: z.string().nullable().describe('Null while the product is not on sale'),
  image_url: z.string().nullable(),
  created_at: time(),
})

export const favoriteList = z.object({ favorites: z.array(favoriteShape), ...pageFields })

export const heartShape = z.object({ product_id: id(), is_favorite: z.boolean(), is_signed_in: z.boolean() })

export type FavoriteView = z.output<typeof favoriteShape>
export type HeartView = z.output<typeof heartShape>
