import type { ManagedCategory } from '../shapes'

/** Named by their whole path, as two branches may have a child of the same name. */
export function categoryOptions(categories: ManagedCategory[]) {
  const paths = new Map<number | null, string>()
  return categories.map(({ id, parent_id, name }) => {
    paths.set(id, [paths.get(parent_id), name].filter(Boolean).join(' › '))
    return { value: String(id), label: paths.get(id) ?? name }
  })
}
