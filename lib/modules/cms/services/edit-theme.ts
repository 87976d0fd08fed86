import { isDeepStrictEqual } from 'node:util'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { themeChanged } from '../errors'
import { themes } from '../schema'
import type { Draft, Theme, themeChanges } from '../theme/shapes'
import { poorContrasts } from '../theme/theme-style'
import { FIRST_THEME, pictureFields, picturesOf } from './themes'

type Stored = Pick<typeof themes.$inferSelect, 'published' | 'draft' | 'version' | 'publishedAt'>

const UNTOUCHED: Stored = { published: FIRST_THEME, draft: FIRST_THEME, version: 0, publishedAt: null }

export const storedTheme = async (ctx: StoreContext): Promise<Stored> =>
  (await ctx.db.select().from(themes))[0] ?? UNTOUCHED

async function describe(
  ctx: StoreContext,
  { draft, published, version, publishedAt }: Stored,
): Promise<Draft> {
  const pictures = await picturesOf(ctx, draft)
  const kept = (id?: number | null) => (id && pictures.has(id) ? id : null)
  return {
    ...draft,
    logo_id: kept(draft.logo_id),
    favicon_id: kept(draft.favicon_id),
    sections: draft.sections.map((section) =>
      'image_id' in section ? { ...section, image_id: kept(section.image_id) } : section,
    ),
    version,
    is_published: isDeepStrictEqual(draft, published),
    published_at: publishedAt?.toISOString() ?? null,
    images: [...pictures.values()],
    warnings: poorContrasts(draft),
  }
}

export const getDraft = async (ctx: StoreContext) => describe(ctx, await storedTheme(ctx))

/** Changes take turns, and one made to an older `version` is refused. */
function change(ctx: StoreContext, version: number | undefined, edit: (stored: Stored) => Partial<Stored>) {
  return transaction(ctx, async (ctx) => {
    await ctx.db.insert(themes).values(UNTOUCHED).onConflictDoNothing()
    const stored = one(await ctx.db.select().from(themes).for('update'))
    if (version !== undefined && version !== stored.version) throw themeChanged()
    const changes = { ...edit(stored), version: stored.version + 1, updatedAt: ctx.now() }
    return describe(ctx, one(await ctx.db.update(themes).set(changes).returning()))
  })
}

const given = (changes: Partial<Theme>) =>
  Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined))

export async function saveDraft(ctx: StoreContext, { version, ...changes }: z.output<typeof themeChanges>) {
  const pictures = await picturesOf(ctx, changes)
  const lost = pictureFields(changes).find(({ id }) => !pictures.has(id))
  if (lost) throw invalidField(lost.field, 'theme_picture')
  return change(ctx, version, ({ draft }) => ({ draft: { ...draft, ...given(changes) } }))
}

export const publishDraft = (ctx: StoreContext, { version }: { version?: number }) =>
  change(ctx, version, ({ draft }) => ({ published: draft, publishedAt: ctx.now() }))

export const discardDraft = (ctx: StoreContext, { version }: { version?: number }) =>
  change(ctx, version, ({ published }) => ({ draft: published }))

/** Changes the shop at once, and its draft alike, without publishing the rest of that. */
export const changeTheme = (ctx: StoreContext, changes: Partial<Theme>) =>
  change(ctx, undefined, ({ draft, published }) => ({
    draft: { ...draft, ...changes },
    published: { ...published, ...changes },
    publishedAt: ctx.now(),
  }))
