import type { Context, StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'
import type { Dashboard } from '@/lib/kernel/surfaces'

export * from './marketing'

/** A provider that serves one dashboard, and only people who have `permission`. */
export type DashboardProvider<Args extends unknown[], Item> = { permission?: string } & (
  | { surface: 'store'; find(ctx: StoreContext, ...args: Args): Promise<Item[]> }
  | { surface: Exclude<Dashboard, 'store'>; find(ctx: Context, ...args: Args): Promise<Item[]> }
)

export interface Metric {
  /** A message key. */
  label: string
  value: number
  /** Set for an amount of money, which `value` then is, as a decimal. */
  currency?: string
  /** The value in the period before. */
  previous?: number
  /** Day by day, oldest first. The home page charts the first metric that has one. */
  series?: { date: string; value: number }[]
  /** Below the dashboard's root. */
  path?: string
  order: number
}

/** Figures for a dashboard's home page. Display only. */
export const metrics = defineProviderPoint<DashboardProvider<[], Metric>>('metrics')

export interface SearchHit {
  /** A message key. */
  group: string
  title: string
  detail?: string
  /** Below the dashboard's root. */
  path: string
}

/** Results for a dashboard's command palette. Display only. */
export const quickSearch = defineProviderPoint<DashboardProvider<[text: string], SearchHit>>('quick-search')

/** Links for a storefront's main menu. Display only. */
export const storefrontLinks =
  defineProviderPoint<(ctx: StoreContext) => Promise<{ label: string; path: string }[]>>('storefront-links')

/** Every category, parents first, for a theme to choose from. */
export const categoryChoices =
  defineProviderPoint<(ctx: StoreContext) => Promise<{ id: number; label: string; path: string }[]>>(
    'category-choices',
  )

/** The storefront page on which a cart is ordered. */
export const checkoutPath = defineProviderPoint<string>('checkout-path')

/** Runs in the transaction that creates a store, for every installed module, so it can be switched on later. */
export const storeSetup = defineProviderPoint<(ctx: StoreContext) => Promise<void>>('store-setup')

/** Runs in the transaction that deletes a store, before its rows go. */
export const storeRemoval = defineProviderPoint<(ctx: StoreContext) => Promise<void>>('store-removal')

/** Whether a store has records that must be kept, such as orders. It is then archived, not deleted. */
export const storeHasRecords =
  defineProviderPoint<(ctx: StoreContext) => Promise<boolean>>('store-has-records')

/** Gives a freshly uploaded picture to the product named with it. */
export const productImageTarget =
  defineProviderPoint<(ctx: StoreContext, productId: number, mediaId: number) => Promise<void>>(
    'product-image-target',
  )

/** Runs in the transaction that deletes a picture, for every installed module, which lets go of it. */
export const mediaRemoval =
  defineProviderPoint<(ctx: StoreContext, mediaId: number) => Promise<void>>('media-removal')

export type SellerDetails = Partial<
  Record<'legalName' | 'address' | 'vatNumber' | 'registration', string | null>
>

/** What a module knows of a store's seller, for the placeholders in its pages. Display only. */
export const sellerDetails =
  defineProviderPoint<(ctx: StoreContext) => Promise<SellerDetails>>('seller-details')
