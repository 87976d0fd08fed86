import { eq, sql } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { translate } from '@/lib/i18n/translate'
import { signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { personalMenu, platformMenu } from '@/lib/kernel/menus'
import type { Dashboard } from '@/lib/kernel/surfaces'
import type { MenuLayout } from '@/lib/kernel/tenants'
import { platforms } from '../schema'
import type { MenuView } from '../shapes/platforms'
import { getPlatform } from './find-tenants'
import { getUser } from './find-user'
import { updateUser } from './update-user'

type Items = ReturnType<typeof platformMenu>

const present = (ctx: Context, items: Items): MenuView => ({
  items: items.map(({ id, module, key, group, hidden, fixed }) => {
    return { id, label: translate(ctx.language, `${module}.menu.${key}`), group, hidden, fixed }
  }),
})

/** What is hidden among items that are not `shown` now, such as a switched-off module's, stays hidden. */
function changed(
  ctx: Context,
  surface: Dashboard,
  shown: Items,
  before: MenuLayout | null | undefined,
  changes: Partial<MenuLayout>,
): MenuLayout {
  const all = platformMenu({ modules: ctx.modules, platform: null }, surface)
  for (const [field, ids = []] of Object.entries(changes)) {
    for (const id of ids) {
      const item = all.find((candidate) => candidate.id === id)
      if (!item) throw invalidField(field, 'unknown_menu_item', { id })
      if (field === 'hidden' && item.fixed) throw invalidField(field, 'fixed_menu_item', { id })
    }
  }
  const { order = [], hidden = [] } = before ?? {}
  const unseen = hidden.filter((id) => !shown.some((item) => item.id === id))
  return {
    order: [...new Set(changes.order ?? order)],
    hidden: changes.hidden ? [...new Set([...changes.hidden, ...unseen])] : hidden,
  }
}

export const getPlatformMenu = async (ctx: Context, id: number, surface: Dashboard) =>
  present(ctx, platformMenu({ modules: ctx.modules, platform: await getPlatform(ctx, id) }, surface))

export async function arrangePlatformMenu(
  ctx: Context,
  id: number,
  surface: Dashboard,
  changes: Partial<MenuLayout>,
) {
  const platform = await getPlatform(ctx, id)
  const shown = platformMenu({ modules: ctx.modules, platform }, surface)
  const layout = JSON.stringify({ [surface]: changed(ctx, surface, shown, platform.menus[surface], changes) })
  await acrossStores(ctx)
    .update(platforms)
    .set({ menus: sql`${platforms.menus} || ${layout}::jsonb`, updatedAt: ctx.now() })
    .where(eq(platforms.id, id))
  return getPlatformMenu(ctx, id, surface)
}

export const getOwnMenu = (ctx: Context) => present(ctx, personalMenu(ctx, 'admin'))

/** An item that an admin hides for themselves keeps its page. */
export async function arrangeOwnMenu(ctx: Context, changes: Partial<MenuLayout>) {
  const actor = signedInUser(ctx)
  const { adminMenu } = await getUser(ctx, actor.id)
  const menu = changed(ctx, 'admin', personalMenu(ctx, 'admin'), adminMenu, changes)
  await updateUser(ctx, actor.id, { adminMenu: menu })
  return getOwnMenu({ ...ctx, actor: { ...actor, admin: actor.admin && { ...actor.admin, menu } } })
}
