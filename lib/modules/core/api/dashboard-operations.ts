import { z } from 'zod'
import { translate } from '@/lib/i18n/translate'
import { isClosedPage } from '@/lib/kernel/menus'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { metrics, quickSearch } from '@/lib/modules/contracts'
import { nothing, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { gatherForDashboard } from '../services/gather-for-dashboard'

export const metricShape = z.object({
  key: z.string(),
  label: z.string(),
  value: z.number(),
  currency: z.string().optional(),
  previous: z.number().optional(),
  series: z.array(z.object({ date: z.iso.date(), value: z.number() })).optional(),
  path: z.string().optional(),
})

const hitShape = z.object({
  group: z.string(),
  title: z.string(),
  detail: z.string().optional(),
  path: z.string(),
})

/** What every dashboard has, fed by the modules' providers. */
export function dashboardOperations(surface: Dashboard) {
  const operation = operationsOf('core', surface)
  return {
    getStats: operation({
      route: 'GET /dashboard/stats',
      summary: 'The figures of the home page that the caller may see',
      permission: 'signed-in',
      input: nothing(),
      output: z.object({ metrics: z.array(metricShape) }),
      async handler(ctx) {
        const found = (await gatherForDashboard(ctx, surface, metrics)).sort((a, b) => a.order - b.order)
        return {
          metrics: found.map(({ order, label, path, ...rest }) => ({
            ...rest,
            path: path && isClosedPage(ctx, surface, path) ? undefined : path,
            key: label,
            label: translate(ctx.language, label),
          })),
        }
      },
    }),

    search: operation({
      route: 'GET /search',
      summary: 'Find anything that the caller may see, by a few letters',
      permission: 'signed-in',
      input: z.object({ q: text(100) }),
      output: z.object({ results: z.array(hitShape) }),
      async handler(ctx, { q }) {
        const hits = await gatherForDashboard(ctx, surface, quickSearch, q)
        const open = hits.filter((hit) => !isClosedPage(ctx, surface, hit.path))
        return { results: open.map((hit) => ({ ...hit, group: translate(ctx.language, hit.group) })) }
      },
    }),
  }
}
