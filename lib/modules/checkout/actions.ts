'use server'

import { formAction } from '@/lib/next/action'
import * as storefront from './api/storefront'

export const checkout = formAction(storefront.checkout, {
  next: (order) => (order.payment_url ? undefined : `/orders/${order.access_key}`),
  leaveTo: (order) => order.payment_url ?? undefined,
})

export const reopenOrder = formAction(storefront.reopenOrder, { next: () => '/cart' })
