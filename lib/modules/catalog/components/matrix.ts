/** A product's options as its form holds them: each variant has its `values` in the order of `names`. */
export interface Matrix<Variant extends { values: string[] }> {
  names: string[]
  variants: Variant[]
}

/** What a new combination does not take from the one that it is copied from. */
const OWN = { id: undefined, sku: '', gtin: '', stock: null }

export const valuesOf = ({ variants }: Matrix<{ values: string[] }>, option: number) => [
  ...new Set(variants.flatMap(({ values }) => values[option] || [])),
]

/** Every combination of the other options gains this value. */
export function addValue<V extends { values: string[] }>(
  matrix: Matrix<V>,
  option: number,
  value: string,
): Matrix<V> {
  const byValues = new Map(matrix.variants.map((variant) => [JSON.stringify(variant.values), variant]))
  for (const variant of matrix.variants) {
    const values = variant.values.with(option, value)
    if (!byValues.has(JSON.stringify(values)))
      byValues.set(JSON.stringify(values), { ...variant, ...OWN, values })
  }
  return { ...matrix, variants: [...byValues.values()] }
}

/** The variants that exist take the first value, and so keep their stock. */
export function addOption<V extends { values: string[] }>(
  matrix: Matrix<V>,
  name: string,
  [first = '', ...others]: string[],
): Matrix<V> {
  const widened = {
    names: [...matrix.names, name],
    variants: matrix.variants.map((variant) => ({ ...variant, values: [...variant.values, first] })),
  }
  return others.reduce((result, value) => addValue(result, matrix.names.length, value), widened as Matrix<V>)
}

/** Takes a value's variants away. An option's last value takes only the option. */
export function removeValue<V extends { values: string[] }>(
  matrix: Matrix<V>,
  option: number,
  value: string,
): Matrix<V> {
  const others = matrix.variants.filter(({ values }) => values[option] !== value)
  if (others.length > 0) return { ...matrix, variants: others }
  return {
    names: matrix.names.toSpliced(option, 1),
    variants: matrix.variants.map((variant) => ({ ...variant, values: variant.values.toSpliced(option, 1) })),
  }
}

/** Reads `S, M, L`. A comma between two digits is a decimal one. */
export const splitValues = (text: string) => [
  ...new Set(text.split(/,(?!\d)|(?<!\d),|;/).flatMap((value) => value.trim() || [])),
]
