import { can } from './actors'
import type { Context } from './context'
import { MENU_GROUPS } from './module'
import type { Dashboard } from './surfaces'
import type { MenuLayout } from './tenants'

type Scope = Pick<Context, 'modules' | 'platform'>

/** Items move within their group. What a layout does not name keeps its order, after the rest. */
function arranged<Item extends { id: string; group: (typeof MENU_GROUPS)[number]; fixed: boolean }>(
  items: Item[],
  layout: MenuLayout | null | undefined,
) {
  const { order = [], hidden = [] } = layout ?? {}
  const place = ({ id }: Item) => (order.includes(id) ? order.indexOf(id) : order.length)
  return items
    .toSorted((a, b) => MENU_GROUPS.indexOf(a.group) - MENU_GROUPS.indexOf(b.group) || place(a) - place(b))
    .map((item) => ({ ...item, hidden: !item.fixed && hidden.includes(item.id) }))
}

/** The items of the modules that are on, as the platform has arranged them, hidden ones included. */
export function platformMenu({ modules, platform }: Scope, surface: Dashboard) {
  const items = modules
    .enabledOn(platform)
    .flatMap(({ code, menu = [] }) => menu.map((item) => ({ ...item, module: code })))
    .filter((item) => item.surface === surface)
    .map((item) => ({ ...item, id: `${item.module}.${item.key}`, fixed: item.fixed ?? item.path === '' }))
    .sort((a, b) => a.order - b.order)
  return arranged(items, platform?.menus[surface])
}

/** What the actor may open, as they have arranged it, those that they hid themselves included. */
export function personalMenu(ctx: Context, surface: Dashboard) {
  const open = platformMenu(ctx, surface).filter(
    (item) => !item.hidden && (!item.permission || can(ctx.actor, item.permission)),
  )
  return arranged(open, ctx.actor.kind === 'user' ? ctx.actor.admin?.menu : undefined)
}

/** Whether the platform hides the item that a page belongs to. `path` is below the dashboard's root. */
export const isClosedPage = (scope: Scope, surface: Dashboard, path: string) =>
  platformMenu(scope, surface).some(
    (item) => item.hidden && `${path.split('?')[0]}/`.startsWith(`${item.path}/`),
  )
