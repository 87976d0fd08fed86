import type { OfferedVariant } from './offered-product'

type Variant = Pick<OfferedVariant, 'id' | 'title' | 'sku' | 'options' | 'inStock'>

/**
 * The radios of a product page: a group for each option, or one of whole variants if the options do not tell them
 * apart. A value leads to the variant that has it and is most like `current`; `isExact` if nothing else changes.
 */
export function optionGroups<V extends Variant>(variants: V[], current: V) {
  const names = [...new Set(variants.flatMap(({ options }) => Object.keys(options)))]
  const combinations = new Set(
    variants.map(({ options }) => JSON.stringify(names.map((name) => options[name]))),
  )
  const areDistinct =
    names.length > 0 &&
    combinations.size === variants.length &&
    variants.every(({ options }) => Object.keys(options).length === names.length)
  if (!areDistinct) {
    const values = variants.map((variant) => ({
      label: variant.title ?? variant.sku,
      variantIds: [variant.id],
      leadsTo: variant,
      isExact: true,
    }))
    return variants.length > 1 ? [{ name: names.join(' / '), values }] : []
  }

  return names.map((name) => {
    const changes = ({ options }: V) =>
      names.filter((other) => other !== name && options[other] !== current.options[other]).length
    const labels = [...new Set(variants.map(({ options }) => options[name] ?? ''))]
    const values = labels.map((label) => {
      const having = variants.filter(({ options }) => options[name] === label)
      const [leadsTo = current] = [...having].sort(
        (a, b) => changes(a) - changes(b) || Number(b.inStock) - Number(a.inStock),
      )
      return { label, variantIds: having.map(({ id }) => id), leadsTo, isExact: changes(leadsTo) === 0 }
    })
    return { name, values }
  })
}
