import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'
import type { Discount } from '@/lib/money/price-order'
import type { Address } from './address'
import type { TaxTreatment } from './tax'

// Amounts are in the currency's minor unit, and rates in basis points.

export interface Basket {
  lines: { productId: number; unitPrice: number; quantity: number }[]
  voucherCode?: string | null
  /** A guest's quote may have neither. */
  customerId?: number | null
  email?: string
}

export interface Adjustment {
  discount?: Discount
  freeShipping?: boolean
  /** Kept with the order. */
  voucherCode?: string
  /** Runs in the order's transaction, after its stock is reserved. If it throws, there is no order. */
  commit(ctx: StoreContext, orderId: number): Promise<void>
}

/** Lowers a cart's price. It throws to refuse what the shopper asked for, and writes nothing until `commit`. */
export const checkoutAdjustments =
  defineProviderPoint<(ctx: StoreContext, basket: Basket) => Promise<Adjustment | undefined>>(
    'checkout-adjustments',
  )

export interface SaleLine {
  name: string
  sku: string | null
  isDigital: boolean
  isShipping: boolean
  /** Zero where an amount was refunded, and no units. */
  quantity: number
  taxRate: number
  /** What came off before `net`, itself without VAT. */
  discount: number
  net: number
  tax: number
}

/** An order as it was paid, or the part of it that was refunded. */
export interface Sale {
  orderId: number
  orderNumber: string
  orderedAt: Date
  /** When its last item left, if that has happened. */
  suppliedAt: Date | null
  language: Language
  currency: string
  buyer: { name: string; email: string; address: Address }
  /** Null if nothing is delivered. */
  deliveredTo: Address | null
  tax: { treatment: TaxTreatment; country: string; buyerVatNumber: string | null }
  paymentMethod: string
  lines: SaleLine[]
}

/** Each runs in the transaction that changes the order, which fails with it. For all else there are events. */
export interface OrderHooks {
  paid?(ctx: StoreContext, sale: Sale): Promise<void>
  refunded?(ctx: StoreContext, sale: Sale, refund: { id: number; reason: string | null }): Promise<void>
  cancelled?(ctx: StoreContext, orderId: number): Promise<void>
}

export const orderHooks = defineProviderPoint<OrderHooks>('order-hooks')

/** The net value of sales to consumers in other EU states, in the store's present year and the one before. */
export const distanceSales =
  defineProviderPoint<(ctx: StoreContext) => Promise<{ thisYear: number; lastYear: number }>>(
    'distance-sales',
  )
