'use server'

import { formAction } from '@/lib/next/action'
import * as storefront from './api/storefront'

export const setHeart = formAction(storefront.setHeart, {
  next: ({ is_signed_in }, call) =>
    is_signed_in ? undefined : `/account/login?returnTo=${encodeURIComponent(call.publicPath)}`,
  nextWithoutScript: '/account/favorites',
})

export const removeFavorite = formAction(storefront.removeFavorite, { next: () => '/account/favorites' })
