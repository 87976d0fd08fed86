import { can } from './actors'
import type { Context } from './context'
import { MENU_GROUPS } from './module'
import type { Dashboard } from './surfaces'

/** The items of the modules that are on, less those that the actor may not open. */
export function menuFor(ctx: Context, surface: Dashboard) {
  return ctx.modules
    .enabledOn(ctx.platform)
    .flatMap((module) => (module.menu ?? []).map((item) => ({ ...item, module: module.code })))
    .filter((item) => item.surface === surface && (!item.permission || can(ctx.actor, item.permission)))
    .sort((a, b) => MENU_GROUPS.indexOf(a.group) - MENU_GROUPS.indexOf(b.group) || a.order - b.order)
}
