import type { StoreContext } from '@/lib/kernel/context'
import { confirmation, listQuery, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { byKey, detailsShape, pageChanges, pageList, pageOrder, pageShape } from '../pages/shapes'
import type { Shelf } from '../pages/shelf'
import { getPage, listPages } from '../services/list-pages'
import * as save from '../services/save-page'
import { storeShelf } from '../services/store-pages'

const operation = operationsOf('cms', 'store')

const permission = 'pages.manage'

const onShelf =
  <Input, Output>(service: (shelf: Shelf, input: Input) => Promise<Output>) =>
  (ctx: StoreContext, input: Input) =>
    service(storeShelf(ctx), input)

export const listContentPages = operation({
  route: 'GET /content-pages',
  summary: 'The store’s pages in order, with the platform’s defaults',
  permission,
  input: listQuery(),
  output: pageList,
  handler: onShelf(listPages),
})

export const getPageDetails = operation({
  route: 'GET /content-pages/placeholders',
  summary: 'What each placeholder stands for in this store',
  permission,
  input: nothing(),
  output: detailsShape,
  handler: (ctx) => storeShelf(ctx).details(),
})

export const getContentPage = operation({
  route: 'GET /content-pages/{key}',
  summary: 'A page in all its languages, as it is written',
  permission,
  input: byKey,
  output: pageShape,
  handler: onShelf(getPage),
})

export const createContentPage = operation({
  route: 'POST /content-pages',
  summary: 'Add a page',
  permission,
  audit: 'content_page.created',
  status: 201,
  input: pageChanges,
  output: pageShape,
  handler: onShelf(save.createPage),
})

export const arrangeContentPages = operation({
  route: 'PUT /content-pages/order',
  summary: 'Put the pages in order',
  permission,
  audit: 'content_page.arranged',
  snapshot: onShelf(save.orderSnapshot),
  input: pageOrder,
  output: pageList,
  handler: onShelf(save.arrangePages),
})

export const updateContentPage = operation({
  route: 'PUT /content-pages/{key}',
  summary: 'Change a page, or override or hide a default',
  permission,
  audit: 'content_page.updated',
  snapshot: onShelf(getPage),
  input: pageChanges.extend(byKey.shape),
  output: pageShape,
  handler: onShelf(save.updatePage),
})

export const resetContentPage = operation({
  route: 'POST /content-pages/{key}/reset',
  summary: 'Go back to the platform’s default',
  permission,
  audit: 'content_page.reset',
  snapshot: onShelf(getPage),
  input: byKey,
  output: pageShape,
  handler: onShelf(save.resetPage),
})

export const deleteContentPage = operation({
  route: 'DELETE /content-pages/{key}',
  summary: 'Delete a page of the store’s own',
  permission,
  audit: 'content_page.deleted',
  snapshot: onShelf(getPage),
  input: byKey,
  output: confirmation(),
  handler: onShelf(save.deletePage),
})
