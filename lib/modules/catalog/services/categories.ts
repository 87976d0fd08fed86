import { arrayContains, asc, desc, eq, or } from 'drizzle-orm'
import { one } from '@/db/queries'
import { inLanguage } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { categoryNotFound } from '../errors'
import { categories } from '../schema'
import type { CategoryView } from '../shapes'

/** The tree, from its roots. */
export async function listCategories(ctx: StoreContext): Promise<CategoryView[]> {
  const rows = await ctx.db.select().from(categories).orderBy(asc(categories.position), asc(categories.id))
  const below = (parentId: number | null): CategoryView[] =>
    rows
      .filter((row) => row.parentId === parentId)
      .map(({ id, slug, name }) => ({ id, slug, name: inLanguage(name, ctx) ?? slug, children: below(id) }))
  return below(null)
}

export const flattenCategories = (tree: CategoryView[]): CategoryView[] =>
  tree.flatMap((category) => [category, ...flattenCategories(category.children)])

/** A category with its ancestors, from the root. Empty if the tree does not have it. */
export function categoryTrail(tree: CategoryView[], id: number | undefined): CategoryView[] {
  for (const category of tree) {
    const below = categoryTrail(category.children, id)
    if (category.id === id || below.length > 0) return [category, ...below]
  }
  return []
}

export async function createCategory(
  ctx: StoreContext,
  category: typeof categories.$inferInsert,
): Promise<number> {
  return one(await ctx.db.insert(categories).values(category).returning()).id
}

/** The category that has this slug or, failing that, once had it. */
export async function getCategoryBySlug(ctx: StoreContext, slug: string) {
  const [row] = await ctx.db
    .select()
    .from(categories)
    .where(or(eq(categories.slug, slug), arrayContains(categories.formerSlugs, [slug])))
    .orderBy(desc(eq(categories.slug, slug)), desc(categories.updatedAt))
  if (!row) throw categoryNotFound()
  return { id: row.id, slug: row.slug, name: inLanguage(row.name, ctx) ?? row.slug }
}
