import { asc, eq, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { onViolation, takeTurns } from '@/db/queries'
import { inLanguage } from '@/lib/i18n/languages'
import { firstFree, slugify } from '@/lib/i18n/slugs'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { categoryNotFound, categorySlugTaken } from '../errors'
import { categories } from '../schema'
import type { categoryChanges, ManagedCategory } from '../shapes'
import { createCategory } from './categories'

type Changes = z.output<typeof categoryChanges>

const MAX_DEPTH = 6
export const MAX_CATEGORIES = 2000

/** The tree as a list, each category before its descendants. */
export async function listManagedCategories(ctx: StoreContext): Promise<ManagedCategory[]> {
  const productCount = sql<number>`(select count(*) from product_categories l where l.category_id = categories.id)`
  const rows = await ctx.db
    .select({ category: categories, productCount })
    .from(categories)
    .orderBy(asc(categories.position), asc(categories.id))
  const inDefault = { ...ctx, language: ctx.store.defaultLanguage }
  const below = (parentId: number | null, depth: number): ManagedCategory[] =>
    rows
      .filter(({ category }) => category.parentId === parentId)
      .flatMap(({ category: { id, storeId, slug, name }, productCount }, position) => [
        {
          id,
          store_id: storeId,
          parent_id: parentId,
          depth,
          position,
          slug,
          name: inLanguage(name, inDefault) ?? slug,
          translations: name,
          product_count: productCount,
        },
        ...below(id, depth + 1),
      ])
  return below(null, 0)
}

function pick(all: ManagedCategory[], id: number): ManagedCategory {
  const category = all.find((candidate) => candidate.id === id)
  if (!category) throw categoryNotFound()
  return category
}

export const getCategory = async (ctx: StoreContext, id: number) => pick(await listManagedCategories(ctx), id)

/** Changes to a store's tree take turns, or two moves could make a loop between them. */
export const lockTree = (ctx: StoreContext) => ctx.db.execute(takeTurns(`categories ${ctx.store.id}`))

/** Never a number, which a list would take for an id. */
export const categorySlug = (name: string, taken: string[]) =>
  firstFree(slugify(name).replace(/^\d*$/, 'category-$&').replace(/-$/, ''), taken)

function changingTree<T>(ctx: StoreContext, work: (ctx: StoreContext, all: ManagedCategory[]) => Promise<T>) {
  return transaction(ctx, async (ctx) => {
    await lockTree(ctx)
    return work(ctx, await listManagedCategories(ctx))
  })
}

const branchOf = (all: ManagedCategory[], root: ManagedCategory): ManagedCategory[] => [
  root,
  ...all.filter(({ parent_id }) => parent_id === root.id).flatMap((child) => branchOf(all, child)),
]

async function place(ctx: StoreContext, all: ManagedCategory[], category: ManagedCategory, changes: Changes) {
  const { parent_id: parentId = category.parent_id } = changes
  const [branch, parent] = [branchOf(all, category), parentId ? pick(all, parentId) : undefined]
  if (parent && branch.includes(parent)) throw invalidField('parent_id', 'inside_itself')
  const levels = Math.max(...branch.map(({ depth }) => depth)) - category.depth + 1
  if ((parent ? parent.depth + 1 : 0) + levels > MAX_DEPTH)
    throw invalidField('parent_id', 'too_nested', { maximum: MAX_DEPTH })

  const ids = all.filter((other) => other.parent_id === parentId && other !== category).map(({ id }) => id)
  ids.splice(
    changes.position ?? (parentId === category.parent_id ? category.position : ids.length),
    0,
    category.id,
  )
  await ctx.db.execute(sql`
    update ${categories} set parent_id = ${parentId}, position = given.place - 1
    from json_array_elements_text(${JSON.stringify(ids)}::json) with ordinality as given (id, place)
    where categories.id = given.id::bigint`)
}

function namesOf(
  ctx: StoreContext,
  before: ManagedCategory['translations'],
  { name, translations }: Changes,
) {
  const main = ctx.store.defaultLanguage
  // Sent back whole, a category has its main name twice, and the edited one counts.
  const names = { ...before, ...translations, ...(name && name !== before[main] && { [main]: name }) }
  const kept = Object.entries(names).filter((entry): entry is [string, string] => Boolean(entry[1]))
  if (kept.length === 0 || (before[main] && !names[main])) throw invalidField('name', 'missing')
  return Object.fromEntries(kept)
}

export function addCategory(ctx: StoreContext, input: Changes & { name: string }) {
  return changingTree(ctx, async (ctx, all) => {
    if (all.length >= MAX_CATEGORIES)
      throw invalidField('name', 'too_many_categories', { maximum: MAX_CATEGORIES })
    const taken = all.map(({ slug }) => slug)
    if (input.slug && taken.includes(input.slug)) throw categorySlugTaken({ name: input.slug })
    const slug = input.slug ?? categorySlug(input.name, taken)
    const id = await createCategory(ctx, { slug, name: namesOf(ctx, {}, input), position: all.length })
    const withNew = await listManagedCategories(ctx)
    await place(ctx, withNew, pick(withNew, id), input)
    return getCategory(ctx, id)
  })
}

export function updateCategory(ctx: StoreContext, id: number, changes: Changes) {
  return changingTree(ctx, async (ctx, all) => {
    const category = pick(all, id)
    const { slug = category.slug } = changes
    const formerSlugs =
      slug === category.slug
        ? undefined
        : sql`array_append(array_remove(${categories.formerSlugs}, ${category.slug}), ${category.slug})`
    const update = ctx.db
      .update(categories)
      .set({ slug, formerSlugs, name: namesOf(ctx, category.translations, changes), updatedAt: ctx.now() })
    await onViolation(update.where(eq(categories.id, id)), {
      categories_slug_key: () => categorySlugTaken({ name: slug }),
    })
    await place(ctx, all, category, changes)
    return getCategory(ctx, id)
  })
}

/** Its products stay, and its children move up a level. */
export function deleteCategory(ctx: StoreContext, id: number) {
  return changingTree(ctx, async (ctx, all) => {
    await ctx.db
      .update(categories)
      .set({ parentId: pick(all, id).parent_id })
      .where(eq(categories.parentId, id))
    await ctx.db.delete(categories).where(eq(categories.id, id))
  })
}
