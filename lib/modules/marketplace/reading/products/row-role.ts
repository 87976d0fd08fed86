import type { Entry } from '../cells/entry'
import type { Field } from '../fields'

/** What a row is to its product, where the file has a column that says so. */
export type Role = 'plain' | 'parent' | 'child' | 'picture' | 'grouped' | 'external' | 'setting'

const ROLES: [RegExp, Role][] = [
  [/variation|variant|^sku$/i, 'child'],
  [/variab|configurable/i, 'parent'],
  [/group|grupp|bundle/i, 'grouped'],
  [/extern/i, 'external'],
  [/^(image|media)$/i, 'picture'],
  [/^(rule|video|category|product_option|product_file)$/i, 'setting'],
]

export function roleOf(entry: Entry): Role {
  const type = entry.text('row_type')
  const role = type ? ROLES.find(([pattern]) => pattern.test(type))?.[1] : undefined
  if (role) return role
  const parent = type && entry.layout.format === 'woocommerce' ? '' : parentOf(entry)
  return parent ? 'child' : 'plain'
}

/** Some files write 0, or the row's own name, for none. */
export function parentOf(entry: Entry): string {
  const parent = entry.text('parent')
  return !parent || parent === '0' || parent === entry.text('sku') ? '' : parent
}

const OF_A_VARIANT: Field[] = [
  'sku',
  'price',
  'option_value',
  'option',
  'sale_price',
  'compare_at_price',
  'gtin',
  'stock',
  'availability',
]

export const describesVariant = (entry: Entry) => OF_A_VARIANT.some((field) => entry.cell(field))

export const hasOptions = (entry: Entry) => Boolean(entry.cell('option_value') ?? entry.cell('option'))

/** Magento's parent row lists its variants: `sku=A-S,size=S|sku=A-M,size=M`. */
export function listedVariants(entry: Entry): Map<string, [string, string][]> {
  const listed = new Map<string, [string, string][]>()
  for (const item of entry.cell('variations')?.text.split('|') ?? []) {
    const pairs = item.split(',').map((pair): [string, string] => {
      const [name = '', ...value] = pair.split('=')
      return [name.trim(), value.join('=').trim()]
    })
    const sku = pairs.find(([name]) => name === 'sku')?.[1]
    if (sku)
      listed.set(
        sku,
        pairs.filter(([name, value]) => name && value && name !== 'sku'),
      )
  }
  return listed
}
