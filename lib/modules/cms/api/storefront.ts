import { nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { describeShop } from '../services/shop-settings'
import { shopSettingsShape } from '../theme/settings-shape'

const operation = operationsOf('cms', 'storefront')

export const getPublicSettings = operation({
  route: 'GET /settings/public',
  summary: 'The store’s name, languages, theme and menus',
  permission: 'public',
  input: nothing(),
  output: shopSettingsShape,
  handler: (ctx) => describeShop(ctx, 'published'),
})

export * from './storefront-pages'
