import { z } from 'zod'
import { nothing, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { publicPageShape } from '../pages/shapes'
import { describeSite, listSitePaths, siteShelf } from '../services/marketing-site'
import { showPage } from '../services/show-page'
import { sitePaths, siteShape } from '../site/shapes'

const operation = operationsOf('cms', 'platform')

export const getSite = operation({
  route: 'GET /site',
  summary: 'The platform’s brand, home page texts, menus and call to action',
  permission: 'public',
  input: nothing(),
  output: siteShape,
  handler: describeSite,
})

export const getSitePaths = operation({
  route: 'GET /site/paths',
  summary: 'The addresses in the site’s sitemap',
  permission: 'public',
  input: nothing(),
  output: sitePaths,
  handler: listSitePaths,
})

export const getSitePage = operation({
  route: 'GET /content-pages/{slug}',
  summary: 'A published page of the platform’s site, by its present or a former slug',
  permission: 'public',
  input: z.object({ slug: text(200) }),
  output: publicPageShape,
  handler: (ctx, { slug }) => showPage(siteShelf(ctx), slug),
})
