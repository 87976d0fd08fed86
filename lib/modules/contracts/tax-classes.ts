/** Which of a country's VAT rates a product takes. */
export const TAX_CLASSES = ['standard', 'intermediate', 'reduced', 'super_reduced', 'zero'] as const

export type TaxClass = (typeof TAX_CLASSES)[number]
