import { cache } from 'react'
import { readPublic } from '@/lib/next/read'
import { getPublicSettings } from '../api/storefront'

/** Read once per request, for the layout, its metadata and the home page. */
export const shopSettings = cache(() => readPublic(getPublicSettings, {}))

export type ShopSettings = Awaited<ReturnType<typeof shopSettings>>
