'use server'

import { formAction } from '@/lib/next/action'
import * as storefront from './api/storefront'

const toCart = { nextWithoutScript: '/cart' }

export const addToCart = formAction(storefront.addToCart, toCart)
export const updateCartItem = formAction(storefront.updateCartItem, toCart)
export const removeCartItem = formAction(storefront.removeCartItem, toCart)
