import { createContext } from 'react'

/** Lets another module's buy button know about the variant that is chosen on the product page. */
export const SelectedVariant = createContext({ inStock: true })
