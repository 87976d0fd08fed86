'use server'

import { variantIdIn } from '@/components/storefront/variant-fields'
import { formAction } from '@/lib/next/action'
import type { FormState } from '@/lib/next/action-result'
import * as storefront from './api/storefront'

// For forms that are posted before, or without, a script. A script calls the API.

const toCart = { nextWithoutScript: '/cart' }
const add = formAction(storefront.addToCart, toCart)

export async function addToCart(_previous: FormState, form: FormData): Promise<FormState> {
  form.set('variant_id', String(variantIdIn(form) ?? ''))
  return add({}, form)
}

export const updateCartItem = formAction(storefront.updateCartItem, toCart)
export const removeCartItem = formAction(storefront.removeCartItem, toCart)
