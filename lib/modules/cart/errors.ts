import { defineError } from '@/lib/kernel/errors'

export const cartItemNotFound = defineError<{ product_id: number }>('CART_ITEM_NOT_FOUND', 404)
export const cartFull = defineError<{ max_lines: number }>('CART_FULL', 400)

export const invalidQuantity = defineError<{ quantity: number; min_quantity: number; max_quantity: number }>(
  'INVALID_CART_QUANTITY',
  422,
  'quantity',
)

export const notEnoughForCart = defineError<{
  product_id: number
  product_name: string
  requested_quantity: number
  available_quantity: number
}>('INSUFFICIENT_INVENTORY_FOR_CART', 400, 'quantity')
