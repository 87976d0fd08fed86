import { createContext } from 'react'

/** What the product page offers at the moment. */
export interface Offer {
  variantId: number
  name: string
  variantName: string | null
  slug: string
  price: number
  currency: string
  imageUrl: string | null
  inStock: boolean
}

/** Lets another module's buy button know about the variant that is chosen on the product page. */
export const SelectedVariant = createContext<Offer | undefined>(undefined)
