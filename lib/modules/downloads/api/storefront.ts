import { z } from 'zod'
import { orderIdOfKey } from '@/lib/modules/orders'
import { download } from '@/lib/operations/download'
import { text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { deliveryOf, fileOfLink } from '../services/deliver-files'
import { deliveryShape } from '../shapes'

const operation = operationsOf('downloads', 'storefront')

export const listOrderDownloads = operation({
  route: 'GET /orders/by-key/{access_key}/downloads',
  summary: 'Fresh links to a paid order’s files',
  permission: 'public',
  input: z.object({ access_key: text(100) }),
  output: deliveryShape,
  handler: (ctx, { access_key }) => deliveryOf(ctx, orderIdOfKey(ctx.store.id, access_key)),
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
