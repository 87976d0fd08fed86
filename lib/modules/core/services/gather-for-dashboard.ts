import { can } from '@/lib/kernel/actors'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { gatherForDisplay, type ProviderPoint } from '@/lib/kernel/providers'
import type { Dashboard } from '@/lib/kernel/surfaces'
import type { DashboardProvider } from '@/lib/modules/contracts'

/** Asks the providers that serve this dashboard and this person. */
export function gatherForDashboard<Args extends unknown[], Item>(
  ctx: Context,
  surface: Dashboard,
  point: ProviderPoint<DashboardProvider<Args, Item>>,
  ...args: Args
): Promise<Item[]> {
  return gatherForDisplay(ctx, point, async (provider) => {
    const allowed =
      provider.surface === surface && (!provider.permission || can(ctx.actor, provider.permission))
    return allowed ? provider.find(ctx as StoreContext, ...args) : []
  })
}
