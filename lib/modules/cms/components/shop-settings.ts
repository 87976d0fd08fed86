import { cache } from 'react'
import { readPublic, shop } from '@/lib/next/read'
import { readAsStaff } from '@/lib/next/read-as-staff'
import { isPreview } from '@/lib/routing/resolve-route'
import { previewTheme } from '../api/store-theme'
import { getPublicSettings } from '../api/storefront'

export type { ShopSettings } from '../theme/settings-shape'

/** Read once per request, for the layout, its metadata and the home page. A preview gets the draft. */
export const shopSettings = cache(async () => {
  const { ctx, location } = await shop()
  return isPreview(location.site)
    ? readAsStaff(previewTheme, { language: ctx.language })
    : readPublic(getPublicSettings, {})
})
