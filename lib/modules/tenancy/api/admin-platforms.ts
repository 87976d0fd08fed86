import { z } from 'zod'
import { reissueToken } from '@/lib/auth/sessions'
import { tokenShape } from '@/lib/auth/shapes'
import { grantToken } from '@/lib/auth/sign-in'
import { reachOf, signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { DASHBOARDS } from '@/lib/kernel/surfaces'
import { byId, confirmation, id, listQuery, nothing, pageFields, text } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as menus from '../services/arrange-menu'
import { configureModule } from '../services/configure-module'
import * as tenants from '../services/find-tenants'
import * as reading from '../services/list-platforms'
import * as saving from '../services/save-platform'
import * as switching from '../services/switch-module'
import * as shapes from '../shapes/platforms'

const operation = operationsOf('tenancy', 'admin')
const moduleList = z.object({ modules: z.array(shapes.moduleShape) })
const menuOfPlatform = z.object({ id: id(), surface: z.enum(DASHBOARDS) })
const readPlatform = (ctx: Context, { id }: { id: number }) => reading.describePlatform(ctx, id)

export const listPlatforms = operation({
  route: 'GET /platforms',
  summary: 'List platforms, and the configured domains that none has',
  permission: 'platforms.view',
  input: listQuery().omit({ search: true }),
  output: z.object({
    platforms: z.array(shapes.platformShape),
    free_domains: z.array(z.string()),
    ...pageFields,
  }),
  handler: async (ctx, paging) => ({
    ...(await reading.listPlatforms(ctx, paging)),
    free_domains: await saving.listFreeDomains(ctx),
  }),
})

export const createPlatform = operation({
  route: 'POST /platforms',
  summary: 'Create a platform',
  permission: 'platforms.create',
  audit: 'platform.created',
  status: 201,
  input: shapes.newPlatform,
  output: shapes.platformShape,
  handler: saving.createPlatform,
})

export const getPlatform = operation({
  route: 'GET /platforms/{id}',
  summary: 'Get a platform',
  permission: 'platforms.view',
  input: byId(),
  output: shapes.platformShape,
  handler: readPlatform,
})

export const updatePlatform = operation({
  route: 'PUT /platforms/{id}',
  summary: 'Change a platform’s name, domain or branding',
  permission: 'platforms.manage',
  audit: 'platform.updated',
  snapshot: readPlatform,
  input: shapes.platformChanges.extend({ id: id() }),
  output: shapes.platformShape,
  handler: (ctx, { id, ...changes }) => saving.updatePlatform(ctx, id, changes),
})

export const deletePlatform = operation({
  route: 'DELETE /platforms/{id}',
  summary: 'Delete a platform that has no stores',
  permission: 'platforms.create',
  audit: 'platform.deleted',
  snapshot: readPlatform,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await saving.deletePlatform(ctx, id)
    return { message: 'Platform deleted' }
  },
})

export const listModules = operation({
  route: 'GET /platforms/{id}/modules',
  summary: 'The modules, which of them are on for a platform, and their settings there',
  permission: 'platforms.view',
  input: byId(),
  output: moduleList,
  handler: (ctx, { id }) => switching.listModules(ctx, id),
})

export const changeModule = operation({
  route: 'PUT /platforms/{id}/modules/{code}',
  summary: 'Switch a module, together with those that depend on the choice, or change its settings',
  permission: 'platforms.manage',
  audit: 'platform.modules_changed',
  async snapshot(ctx, { id }) {
    const platform = await tenants.getPlatform(ctx, id)
    const enabled = Object.fromEntries(
      ctx.modules.all.map(({ code }) => [code, ctx.modules.isEnabled(code, platform)]),
    )
    return { id, name: platform.name, enabled, settings: platform.moduleSettings }
  },
  input: z.object({
    id: id(),
    code: text(50),
    enabled: z.boolean().optional(),
    settings: z.record(z.string(), z.unknown()).optional(),
  }),
  output: moduleList,
  async handler(ctx, { id, code, enabled, settings }) {
    if (enabled === undefined && !settings) throw invalidField('enabled', 'missing')
    if (settings) await configureModule(ctx, id, code, settings)
    return enabled === undefined
      ? switching.listModules(ctx, id)
      : switching.switchModule(ctx, id, code, enabled)
  },
})

export const getPlatformMenu = operation({
  route: 'GET /platforms/{id}/menus/{surface}',
  summary: 'A dashboard’s menu on a platform, hidden items included',
  permission: 'platforms.view',
  input: menuOfPlatform,
  output: shapes.menuShape,
  handler: (ctx, { id, surface }) => menus.getPlatformMenu(ctx, id, surface),
})

export const arrangePlatformMenu = operation({
  route: 'PUT /platforms/{id}/menus/{surface}',
  summary: 'Order and hide a menu’s items. A hidden item’s pages close; its API stays',
  permission: 'platforms.manage',
  audit: 'platform.menu_changed',
  async snapshot(ctx, { id }) {
    const { name, menus } = await tenants.getPlatform(ctx, id)
    return { id, name, menus }
  },
  input: menuOfPlatform.extend(shapes.menuChanges.shape),
  output: shapes.menuShape,
  handler: (ctx, { id, surface, ...changes }) => menus.arrangePlatformMenu(ctx, id, surface, changes),
})

export const getOwnMenu = operation({
  route: 'GET /menu',
  summary: 'The admin’s own menu, with what they have hidden',
  permission: 'signed-in',
  input: nothing(),
  output: shapes.menuShape,
  handler: async (ctx) => menus.getOwnMenu(ctx),
})

export const arrangeOwnMenu = operation({
  route: 'PUT /menu',
  summary: 'Order and hide the items of one’s own menu',
  permission: 'signed-in',
  audit: false,
  input: shapes.menuChanges,
  output: shapes.menuShape,
  handler: menus.arrangeOwnMenu,
})

export const listOwnPlatforms = operation({
  route: 'GET /auth/platforms',
  summary: 'The platforms that the admin can select, and the one that is selected',
  permission: 'signed-in',
  input: nothing(),
  output: z.object({
    platforms: z.array(shapes.platformShape.pick({ id: true, code: true, name: true })),
    platform_id: id().nullable(),
  }),
  async handler(ctx) {
    const { platforms } = await reading.listPlatforms(ctx, { skip: 0, limit: 1000 })
    return {
      platforms: platforms.map(({ id, code, name }) => ({ id, code, name })),
      platform_id: ctx.platform?.id ?? null,
    }
  },
})

export const selectPlatform = operation({
  route: 'POST /auth/select-platform',
  summary: 'A token whose lists and menu are one platform’s. With null, a super admin sees all again',
  permission: 'signed-in',
  audit: false,
  input: z.object({ platform_id: id().nullable() }),
  output: tokenShape.extend({ platform_id: id().nullable() }),
  async handler(ctx, { platform_id }, browser) {
    if (!platform_id && reachOf(ctx)) throw invalidField('platform_id', 'empty')
    const platformId = platform_id ? (await tenants.getPlatform(ctx, platform_id)).id : undefined
    const { id: subjectId, sessionId } = signedInUser(ctx)
    const token = await reissueToken(ctx, { audience: 'admin', subjectId, sessionId, platformId })
    return { ...grantToken(ctx, browser, 'admin', token), platform_id }
  },
})
