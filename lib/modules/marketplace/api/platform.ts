import { z } from 'zod'
import { download } from '@/lib/operations/download'
import { id, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { serveFeed } from '../services/serve-feed'

export const getFeed = operationsOf(
  'marketplace',
  'platform',
)({
  route: 'GET /feeds/{shop}/{secret}/{file}',
  summary: 'A store’s products as a Google Shopping feed, at an address from `GET /store/marketplace`',
  permission: 'public',
  input: z.object({ shop: id(), secret: text(100), file: text(20) }),
  output: download,
  handler: serveFeed,
})
