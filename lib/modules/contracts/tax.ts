/** Which of a country's VAT rates a product takes. */
export const TAX_CLASSES = ['standard', 'intermediate', 'reduced', 'super_reduced', 'zero'] as const

export type TaxClass = (typeof TAX_CLASSES)[number]

/**
 * Why a sale has the VAT that it has. `distance` is a sale to another EU state at the seller's rates, and `oss` one
 * at the destination's. The last three have no VAT.
 */
export const TAX_TREATMENTS = [
  'domestic',
  'distance',
  'oss',
  'reverse_charge',
  'export',
  'small_business',
] as const

export type TaxTreatment = (typeof TAX_TREATMENTS)[number]

/** Why a buyer who gave a VAT number is charged VAT after all. */
export const VAT_PROBLEMS = ['invalid', 'unavailable', 'not_applicable'] as const

export type VatProblem = (typeof VAT_PROBLEMS)[number]
