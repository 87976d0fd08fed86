import { z } from 'zod'
import { download } from '@/lib/operations/download'
import { byId, confirmation } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { config } from '../config'
import * as delivering from '../services/deliver-files'
import * as files from '../services/product-files'
import { deliveryShape, fileShape } from '../shapes'

const operation = operationsOf('downloads', 'store')
const period = deliveryShape.omit({ files: true }).extend({ file_count: z.int() })

export const listProductFiles = operation({
  route: 'GET /products/{id}/files',
  summary: 'The files that the buyers of a digital product get',
  permission: 'products.view',
  input: byId(),
  output: z.object({ files: z.array(fileShape), is_digital: z.boolean() }),
  handler: (ctx, { id }) => files.listProductFiles(ctx, id),
})

export const uploadProductFile = operation({
  route: 'POST /products/{id}/files',
  summary: 'Add one, of any kind',
  permission: 'products.manage',
  audit: 'product_file.uploaded',
  outsideTransaction: true,
  status: 201,
  uploadLimitMb: () => config().MAX_SIZE_MB,
  input: byId().extend({ file: z.file() }),
  output: fileShape,
  handler: (ctx, { id, file }) => files.addProductFile(ctx, id, file),
})

export const getProductFile = operation({
  route: 'GET /product-files/{id}',
  summary: 'Download one',
  permission: 'products.manage',
  input: byId(),
  output: download,
  handler: async (ctx, { id }) => files.contentOf(await files.findFile(ctx, id)),
})

export const deleteProductFile = operation({
  route: 'DELETE /product-files/{id}',
  summary: 'Delete one, also for those who have bought it',
  permission: 'products.manage',
  audit: 'product_file.deleted',
  snapshot: async (ctx, { id }) => files.presentFile(await files.findFile(ctx, id)),
  input: byId(),
  output: confirmation(),
  handler: (ctx, { id }) => files.deleteFile(ctx, id).then(() => ({ message: 'File deleted' })),
})

export const getOrderDownloads = operation({
  route: 'GET /orders/{id}/downloads',
  summary: 'Until when the buyer can fetch an order’s files',
  permission: 'orders.view',
  input: byId(),
  output: period,
  handler: (ctx, { id }) => delivering.downloadPeriod(ctx, id),
})

export const renewDownloads = operation({
  route: 'POST /orders/{id}/downloads',
  summary: 'Start that period anew, and mail the buyer',
  permission: 'orders.manage',
  audit: 'order.downloads_renewed',
  snapshot: (ctx, { id }) => delivering.downloadPeriod(ctx, id),
  input: byId(),
  output: period,
  handler: (ctx, { id }) => delivering.renewDownloads(ctx, id),
})
