import type { TaxClass } from '@/lib/modules/contracts'

/** A demo category with its products. Texts are `en|fr|de|lb`, or one text for all four. */
export interface Range {
  name: string
  description: string
  taxClass?: TaxClass
  /** How many of its first products are on the home page. Default: 1. */
  featured?: number
  /** What its pictures show, after the product's title. */
  scene: string
  /** The options of every product: their values, and what each adds to the price. */
  options?: Record<string, Record<string, number>>
  /** For a unit price: one amount for all, or one for each value of the option. */
  measure?: [unit: 'cl' | 'g', amount: number | Record<string, number>]
  products: [title: string, price: number, draw: () => string][]
}

export const PICTURE = { width: 960, height: 1200 }
