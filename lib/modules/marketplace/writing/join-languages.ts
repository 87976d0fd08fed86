import type { ProductDraft } from '../reading/drafts'

/** One product from what each language's feed says of it. The first one decides all but the texts. */
export function joinLanguages([first, ...others]: [ProductDraft, ...ProductDraft[]]): ProductDraft {
  for (const other of others) {
    first.texts = { ...other.texts, ...first.texts }
    const skus = new Set(first.variants.map(({ sku }) => sku))
    const names = first.variants[0]?.options?.map(([name]) => name) ?? []
    for (const variant of other.variants.filter(({ sku }) => sku && !skus.has(sku))) {
      // Each feed names the options in its own language.
      for (const options of [variant.options, variant.statedOptions])
        if (options?.length === names.length)
          for (const [at, option] of options.entries()) option[0] = names[at] ?? option[0]
      first.variants.push(variant)
    }
    // A category is translated only where both feeds plainly mean the same one.
    if (first.categories?.length !== other.categories?.length) continue
    first.categories = first.categories?.map((path, index) => {
      const twin = other.categories?.[index]
      return twin?.length === path.length ? path.map((name, depth) => ({ ...twin[depth], ...name })) : path
    })
  }
  return first
}
