import { defineSlot } from '@/lib/kernel/slots'

// Storefront

/** Icons at the end of the header. */
export const headerActions = defineSlot('storefront.header-actions')

export interface ProductsSection {
  heading: string | null
  source: 'featured' | 'newest'
  categoryId: number | null
  limit: number
}

export type CategoriesSection = Pick<ProductsSection, 'heading' | 'limit'>

/** A theme's section of products. */
export const productsSection = defineSlot<ProductsSection>('storefront.products-section')

/** A theme's section of categories. */
export const categoriesSection = defineSlot<CategoriesSection>('storefront.categories-section')

/** Sections of the home page, below the theme's own. */
export const homeSections = defineSlot('storefront.home-sections')

/** Beside a product's price. The fill renders a form with the id `formId`, which the variant radios join. */
export const productPurchase = defineSlot<{
  formId: string
  productId: number
  minQuantity: number
  maxQuantity: number | null
}>('storefront.product-purchase')

/** Below a product's buy button. */
export const productActions = defineSlot<{ productId: number }>('storefront.product-actions')

/** The cards of those products that are on sale, in this order. */
export const productCards = defineSlot<{ productIds: number[] }>('storefront.product-cards')

/** Sections of a customer's account page. */
export const accountSections = defineSlot('storefront.account-sections')

/** Beside a button that orders or registers. */
export const legalLinks = defineSlot('storefront.legal-links')

/** Links at the end of the footer's menu. */
export const footerLinks = defineSlot('storefront.footer-links')

/** Sections of the page on which a shopper follows an order. */
export const orderSections = defineSlot<{ accessKey: string }>('storefront.order-sections')

// Dashboards

/** Widgets on a store's home page, below its figures. */
export const storeWidgets = defineSlot('store.widgets')

/** Widgets on the admin area's home page. */
export const adminWidgets = defineSlot('admin.widgets')

/** Cards on a product's page. */
export const productPanels = defineSlot<{ productId: number }>('store.product-panels')

/** Among the buttons above a list. */
export const importButtons = defineSlot<{ kind: 'products' | 'stock' | 'customers' }>('store.import-buttons')

/** Cards beside an order. */
export const orderPanels = defineSlot<{ orderId: number }>('store.order-panels')

/** Cards on a store's page in the admin area. */
export const adminStorePanels = defineSlot<{ storeId: number }>('admin.store-panels')

/** The latest changes to one merchant or store, or by one user, on its page in the admin area. */
export const adminHistory = defineSlot<{ merchantId?: number; storeId?: number; userId?: number }>(
  'admin.history',
)

/** Cards beside a platform's branding. */
export const adminPlatformPanels = defineSlot<{ platformId: number; logoUrl: string | null }>(
  'admin.platform-panels',
)
