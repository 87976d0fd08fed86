import { asc, eq } from 'drizzle-orm'
import type { Translations } from '@/lib/i18n/languages'
import { foldText } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import { categories } from '../schema'
import { createCategory } from '../services/categories'
import { categorySlug, lockTree, MAX_CATEGORIES } from '../services/manage-categories'

type Name = Translations<string>

type Category = Pick<typeof categories.$inferSelect, 'id' | 'parentId' | 'slug' | 'name'>

const places = (parentId: number | null, name: Name) =>
  Object.values(name).map((text) => `${parentId} ${foldText(text)}`)

/**
 * Finds categories by their paths of names, in any language, and makes those that are missing. In a dry run it only
 * pretends to, with negative ids. Needs a transaction.
 */
export async function openCategoryTree(ctx: StoreContext, { dryRun }: { dryRun: boolean }) {
  if (!dryRun) await lockTree(ctx)
  const all: Category[] = await ctx.db.select().from(categories).orderBy(asc(categories.id))
  const [byPlace, byId] = [new Map<string, Category>(), new Map<number, Category>()]
  function note(category: Category) {
    byId.set(category.id, category)
    for (const place of places(category.parentId, category.name))
      if (!byPlace.has(place)) byPlace.set(place, category)
    return category
  }
  for (const category of all) note(category)
  const shown = (name: Name) => name[ctx.store.defaultLanguage] ?? Object.values(name)[0] ?? ''

  async function add(parentId: number | null, name: Name) {
    if (all.length >= MAX_CATEGORIES) return undefined
    const slug = categorySlug(
      shown(name),
      all.map((category) => category.slug),
    )
    const values = { parentId, slug, name, position: all.length }
    const category = { ...values, id: dryRun ? -1 - all.length : await createCategory(ctx, values) }
    all.push(category)
    return note(category)
  }

  async function translate(category: Category, name: Name) {
    if (Object.keys(name).every((language) => language in category.name)) return category
    category.name = { ...name, ...category.name }
    if (!dryRun)
      await ctx.db.update(categories).set({ name: category.name }).where(eq(categories.id, category.id))
    return note(category)
  }

  return {
    /** Undefined once the tree is full. */
    async idOf(path: Name[]): Promise<number | undefined> {
      let parent: Category | undefined
      for (const name of path) {
        const parentId = parent?.id ?? null
        const found = places(parentId, name).flatMap((place) => byPlace.get(place) ?? [])[0]
        parent = await (found ? translate(found, name) : add(parentId, name))
        if (!parent) return undefined
      }
      return parent?.id
    },
    nameOf: (id: number) => shown(byId.get(id)?.name ?? {}),
  }
}

export type CategoryTree = Awaited<ReturnType<typeof openCategoryTree>>
