import { z } from 'zod'
import { nothing, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { navigationItem, publicPageShape } from '../pages/shapes'
import { listNavigation } from '../services/page-navigation'
import { showStorePage } from '../services/show-page'

const operation = operationsOf('cms', 'storefront')

export const getPageNavigation = operation({
  route: 'GET /content-pages/navigation',
  summary: 'The pages of the header and the footer, in order',
  permission: 'public',
  input: nothing(),
  output: z.array(navigationItem),
  handler: listNavigation,
})

export const getContentPage = operation({
  route: 'GET /content-pages/{slug}',
  summary: 'A published page, by its present or a former slug',
  permission: 'public',
  input: z.object({ slug: text(200) }),
  output: publicPageShape,
  handler: showStorePage,
})
