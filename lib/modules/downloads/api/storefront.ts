import { z } from 'zod'
import { orderIdOfKey } from '@/lib/modules/orders'
import { download } from '@/lib/operations/download'
import { id, listQuery, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { deliveryOf, fileOfLink } from '../services/deliver-files'
import { listOwnDownloads } from '../services/own-downloads'
import { deliveryShape } from '../shapes'

const operation = operationsOf('downloads', 'storefront')

const ofOrder = deliveryShape.extend({
  order_id: id(),
  order_number: z.string(),
  order_access_key: z.string(),
  product_names: z.array(z.string()),
})

export const listDownloads = operation({
  route: 'GET /downloads',
  summary: 'Fresh links to the files that the customer has bought, by order, newest first',
  permission: 'signed-in',
  input: listQuery(20).omit({ search: true }),
  output: z.object({ downloads: z.array(ofOrder), ...pageFields }),
  handler: listOwnDownloads,
})

export const listOrderDownloads = operation({
  route: 'GET /orders/by-key/{access_key}/downloads',
  summary: 'Fresh links to a paid order’s files',
  permission: 'public',
  input: z.object({ access_key: text(100) }),
  output: deliveryShape,
  handler: async (ctx, { access_key }) => deliveryOf(ctx, await orderIdOfKey(ctx, access_key)),
})

export const getDownload = operation({
  route: 'GET /downloads/{link}',
  summary: 'The file behind such a link',
  permission: 'public',
  rateLimit: () => 'document',
  input: z.object({ link: text(200) }),
  output: download,
  handler: (ctx, { link }) => fileOfLink(ctx, link),
})
