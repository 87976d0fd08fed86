import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { describePlatform, getPlatform, listPlatforms } from '@/lib/modules/tenancy'
import { confirmation, id, listQuery, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { PLATFORM_PAGE_KINDS } from '../pages/schema'
import { byKey, pageChanges, pageList, pageOrder, pageShape } from '../pages/shapes'
import type { Shelf } from '../pages/shelf'
import { describeHomePage, saveHomePage } from '../services/home-page'
import { getPage, listPages } from '../services/list-pages'
import { platformShelf } from '../services/platform-pages-across-stores'
import * as save from '../services/save-page'
import { homePageChanges, homePageShape, siteSummary } from '../site/shapes'

const operation = operationsOf('cms', 'admin')

const permission = 'platform_pages.manage'

const ofPlatform = z.object({ platform_id: id() })

const place = ofPlatform.extend({
  kind: z.enum(PLATFORM_PAGE_KINDS).describe('The platform’s own site, or the defaults of its stores'),
})

const onePage = place.extend(byKey.shape)

/** The reply names the platform, which is how the audit log knows whom it concerns. */
const onShelf =
  <Input, Output>(service: (shelf: Shelf, input: Input) => Promise<Output>) =>
  async (ctx: Context, input: Input & z.output<typeof place>) => {
    const { platform_id, kind } = input
    const shelf = platformShelf(ctx, await getPlatform(ctx, platform_id), kind)
    return { ...(await service(shelf, input)), platform_id, kind }
  }

const [placedPage, placedList] = [pageShape.extend(place.shape), pageList.extend(place.shape)]

export const listSites = operation({
  route: 'GET /sites',
  summary: 'The platforms whose pages the caller can edit',
  permission,
  input: listQuery().omit({ search: true }),
  output: z.object({ sites: z.array(siteSummary), ...pageFields }),
  async handler(ctx, query) {
    const { platforms, ...page } = await listPlatforms(ctx, query)
    return { sites: platforms.map((platform) => siteSummary.parse(platform)), ...page }
  },
})

export const getSiteSummary = operation({
  route: 'GET /platforms/{platform_id}/site',
  summary: 'A platform’s name and the address of its site',
  permission,
  input: ofPlatform,
  output: siteSummary,
  handler: async (ctx, { platform_id }) => siteSummary.parse(await describePlatform(ctx, platform_id)),
})

export const listPlatformPages = operation({
  route: 'GET /platforms/{platform_id}/content-pages/{kind}',
  summary: 'A platform’s pages in order',
  permission,
  input: listQuery().extend(place.shape),
  output: placedList,
  handler: onShelf(listPages),
})

export const getPlatformPage = operation({
  route: 'GET /platforms/{platform_id}/content-pages/{kind}/{key}',
  summary: 'A platform’s page in all its languages, as it is written',
  permission,
  input: onePage,
  output: placedPage,
  handler: onShelf(getPage),
})

export const createPlatformPage = operation({
  route: 'POST /platforms/{platform_id}/content-pages/{kind}',
  summary: 'Add a page to a platform’s site, or a default for its stores',
  permission,
  audit: 'platform_page.created',
  status: 201,
  input: pageChanges.extend(place.shape),
  output: placedPage,
  handler: onShelf(save.createPage),
})

export const arrangePlatformPages = operation({
  route: 'PUT /platforms/{platform_id}/content-pages/{kind}/order',
  summary: 'Put a platform’s pages in order',
  permission,
  audit: 'platform_page.arranged',
  snapshot: onShelf(save.orderSnapshot),
  input: pageOrder.extend(place.shape),
  output: placedList,
  handler: onShelf(save.arrangePages),
})

export const updatePlatformPage = operation({
  route: 'PUT /platforms/{platform_id}/content-pages/{kind}/{key}',
  summary: 'Change or hide a platform’s page',
  permission,
  audit: 'platform_page.updated',
  snapshot: onShelf(getPage),
  input: pageChanges.extend(onePage.shape),
  output: placedPage,
  handler: onShelf(save.updatePage),
})

export const resetPlatformPage = operation({
  route: 'POST /platforms/{platform_id}/content-pages/{kind}/{key}/reset',
  summary: 'Go back to the built-in page',
  permission,
  audit: 'platform_page.reset',
  snapshot: onShelf(getPage),
  input: onePage,
  output: placedPage,
  handler: onShelf(save.resetPage),
})

export const deletePlatformPage = operation({
  route: 'DELETE /platforms/{platform_id}/content-pages/{kind}/{key}',
  summary: 'Delete a page that the platform added. Stores that wrote in it keep theirs',
  permission,
  audit: 'platform_page.deleted',
  snapshot: onShelf(getPage),
  input: onePage,
  output: confirmation().extend(place.shape),
  handler: onShelf(save.deletePage),
})

export const getHomePage = operation({
  route: 'GET /platforms/{platform_id}/home-page',
  summary: 'The texts of a platform’s home page, and those that show where it has none',
  permission,
  input: ofPlatform,
  output: homePageShape,
  handler: describeHomePage,
})

export const updateHomePage = operation({
  route: 'PUT /platforms/{platform_id}/home-page',
  summary: 'Reword a platform’s home page',
  permission,
  audit: 'platform_page.home_changed',
  snapshot: describeHomePage,
  input: homePageChanges.extend(ofPlatform.shape),
  output: homePageShape,
  handler: saveHomePage,
})
