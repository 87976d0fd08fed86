import type { TaxClass } from '@/lib/modules/contracts'

/** A demo category with its products. Texts are `en|fr|de|lb`, or one text for all four. */
export interface Range {
  name: string
  description: string
  taxClass?: TaxClass
  /** How many of its first products are on the home page. Default: 1. */
  featured?: number
  /** An option of every product: its name, and what each value adds to the price. */
  option?: [name: string, surcharges: Record<string, number>]
  products: [title: string, price: number, draw: () => string][]
}

export const PICTURE = { width: 960, height: 1200 }
