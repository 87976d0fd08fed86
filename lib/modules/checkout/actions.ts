'use server'

import { formAction } from '@/lib/next/action'
import * as storefront from './api/storefront'

export const checkout = formAction(storefront.checkout, { next: (order) => `/orders/${order.access_key}` })
