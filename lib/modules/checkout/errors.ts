import { defineError } from '@/lib/kernel/errors'
import type { QuoteView } from './shapes'

export const cartEmpty = defineError('CART_EMPTY', 400)
export const notOnSale = defineError<{ product_id: number; product_name: string }>(
  'PRODUCT_NOT_AVAILABLE',
  400,
)
export const shippingNotAvailable = defineError('SHIPPING_METHOD_NOT_AVAILABLE', 400, 'shipping_method_id')
export const cannotReopen = defineError('ORDER_CANNOT_BE_CHANGED', 400)
export const orderTooLarge = defineError('ORDER_TOO_LARGE', 400)
export const cartChanged = defineError<{ quote: QuoteView }>('CART_CHANGED', 409)
export const priceChanged = defineError<{ total: number; quote: QuoteView }>('PRICE_CHANGED', 409)
