import { useDashboard } from '@/components/shell/dashboard-context'
import type { ActionResult } from '@/lib/next/action-result'
import * as actions from '../../pages/actions'
import type { PlatformPageKind } from '../../pages/schema'
import type { PageInput, PageView } from '../../pages/shapes'

/** Whose pages a screen shows. */
export interface ShelfInfo {
  /** Left out in a store's dashboard. */
  place?: { platform_id: number; kind: PlatformPageKind }
  /** Where they are published. The defaults have no address of their own. */
  siteUrl?: string
}

type Keyed = { key: string }

/** The same steps on a store's pages and on a platform's. */
export function useShelf({ place }: ShelfInfo) {
  const { href } = useDashboard()
  return {
    kind: place?.kind ?? ('store' as const),
    root: href(place ? `/content/${place.platform_id}/${place.kind}` : '/pages'),
    create: (input: PageInput): Promise<ActionResult<PageView>> =>
      place ? actions.createPlatformPage({ ...input, ...place }) : actions.createContentPage(input),
    update: (input: PageInput & Keyed): Promise<ActionResult<PageView>> =>
      place ? actions.updatePlatformPage({ ...input, ...place }) : actions.updateContentPage(input),
    reset: (input: Keyed): Promise<ActionResult<unknown>> =>
      place ? actions.resetPlatformPage({ ...input, ...place }) : actions.resetContentPage(input),
    remove: (input: Keyed): Promise<ActionResult<unknown>> =>
      place ? actions.deletePlatformPage({ ...input, ...place }) : actions.deleteContentPage(input),
    arrange: (keys: string[]): Promise<ActionResult<unknown>> =>
      place ? actions.arrangePlatformPages({ keys, ...place }) : actions.arrangeContentPages({ keys }),
  }
}
