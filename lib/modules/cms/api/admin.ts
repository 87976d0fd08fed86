import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { describePlatform, enterStore, platformShape, updatePlatform } from '@/lib/modules/tenancy'
import { byId, id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { imageConfig } from '../config'
import { changeTheme, storedTheme } from '../services/edit-theme'
import { setPlatformLogo } from '../services/platform-logo'
import { PRESETS } from '../theme/presets'

export * from './admin-images'
export * from './admin-pages'

const operation = operationsOf('cms', 'admin')

const logo = {
  permission: 'platforms.manage',
  audit: 'platform.logo_changed',
  snapshot: (ctx: Context, { id }: { id: number }) => describePlatform(ctx, id),
  output: platformShape,
} as const

export const uploadPlatformLogo = operation({
  ...logo,
  route: 'POST /platforms/{id}/logo',
  summary: 'Upload a platform’s logo',
  outsideTransaction: true,
  uploadLimitMb: () => imageConfig().MAX_SIZE_MB,
  input: byId().extend({ file: z.file() }),
  handler: (ctx, { id, file }) => setPlatformLogo(ctx, id, file),
})

export const removePlatformLogo = operation({
  ...logo,
  route: 'DELETE /platforms/{id}/logo',
  summary: 'Go back to Stoa’s mark',
  input: byId(),
  handler: (ctx, { id }) => updatePlatform(ctx, id, { logoUrl: null }),
})

const storeTheme = z.object({
  id: id(),
  name: z.string(),
  merchant_id: id(),
  platform_id: id(),
  preset: z.enum(PRESETS),
})

async function readTheme(caller: Context, { id }: { id: number }) {
  const ctx = await enterStore(caller, id)
  const { name, merchantId, platform } = ctx.store
  return {
    id,
    name,
    merchant_id: merchantId,
    platform_id: platform.id,
    preset: (await storedTheme(ctx)).published.preset,
  }
}

export const getStoreTheme = operation({
  route: 'GET /stores/{id}/theme',
  summary: 'A store’s theme',
  permission: 'stores.view',
  input: byId(),
  output: storeTheme,
  handler: readTheme,
})

export const updateStoreTheme = operation({
  route: 'PUT /stores/{id}/theme',
  summary: 'Choose a store’s theme',
  permission: 'stores.manage',
  audit: 'store.theme_changed',
  snapshot: readTheme,
  input: storeTheme.pick({ id: true, preset: true }),
  output: storeTheme,
  async handler(ctx, { id, preset }) {
    await changeTheme(await enterStore(ctx, id), { preset })
    return readTheme(ctx, { id })
  },
})
