// A product has a group of radios for each option, and a radio's value lists the variants that have it. So the form
// says which variant is meant, with no script to work that out.

const PREFIX = 'variant_ids_'

export const variantField = (group: number, variantIds: number[]) => ({
  name: `${PREFIX}${group}`,
  value: variantIds.join(' '),
})

/** The variant that every chosen radio names; undefined if there are no radios, or no such combination. */
export function variantIdIn(form: FormData): number | undefined {
  const [first, ...others] = [...form]
    .filter(([name]) => name.startsWith(PREFIX))
    .map(([, ids]) => String(ids).split(' '))
  const id = first?.find((id) => others.every((ids) => ids.includes(id)))
  return id ? Number(id) : undefined
}
