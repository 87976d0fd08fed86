import type { StoreContext } from '@/lib/kernel/context'
import { listManagedCategories, type ManagedCategory } from '@/lib/modules/catalog'

/** For each category, its name by language at every step from the top of the tree. */
export type CategoryPaths = Map<number, ManagedCategory['translations'][]>

export async function categoryPaths(ctx: StoreContext): Promise<CategoryPaths> {
  const paths: CategoryPaths = new Map()
  // A parent is listed before its children.
  for (const { id, parent_id, translations } of await listManagedCategories(ctx))
    paths.set(id, [...(paths.get(parent_id ?? 0) ?? []), translations])
  return paths
}
