import { translate } from '@/lib/i18n/translate'
import { can } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { permissionCatalog, permissionsOfPreset, type RoleScope } from '@/lib/kernel/permissions'
import { beyondOwnPermissions, presetRoleFixed, roleNameTaken, roleNotFound } from '../errors'
import type { PermissionGroups, RoleView } from '../shapes/team'

// What admin roles and store roles have in common.

export interface Role {
  id: number
  preset: string | null
  name: string | null
  permissions: string[]
}

/** In the catalogue's order, less those of modules that are no longer installed. */
export function permissionsOfRole(
  ctx: Context,
  scope: RoleScope,
  { preset, permissions }: Omit<Role, 'id' | 'name'>,
) {
  const all = permissionCatalog(ctx, scope).map(({ code }) => code)
  if (preset === 'super_admin') return all
  return preset ? permissionsOfPreset(ctx, scope, preset) : all.filter((code) => permissions.includes(code))
}

export const roleName = (ctx: Context, role: Pick<Role, 'preset' | 'name'>) =>
  role.name ?? translate(ctx.language, `tenancy.presets.${role.preset}.name`)

export const presentRole = (ctx: Context, scope: RoleScope, role: Role, memberCount: number): RoleView => ({
  id: role.id,
  name: roleName(ctx, role),
  description: role.preset && translate(ctx.language, `tenancy.presets.${role.preset}.text`),
  preset: role.preset,
  permissions: permissionsOfRole(ctx, scope, role),
  member_count: memberCount,
})

const labelOf = (ctx: Context, { module, code }: { module: string; code: string }) =>
  translate(ctx.language, `${module}.permissions.${code}`)

/** By module. A store's leaves out the modules that are off. */
export function permissionGroups(ctx: Context, scope: RoleScope): PermissionGroups {
  const catalog = permissionCatalog(ctx, scope)
  return ctx.modules
    .enabledOn(scope === 'store' ? ctx.platform : null)
    .map(({ code: module }) => ({
      module,
      name: translate(ctx.language, `${module}.name`),
      permissions: catalog
        .filter((entry) => entry.module === module)
        .map((entry) => ({
          code: entry.code,
          label: labelOf(ctx, entry),
          hint: translate(ctx.language, `${module}.permission_hints.${entry.code}`),
        })),
    }))
    .filter((group) => group.permissions.length > 0)
}

/** Nobody hands out, or takes away, what they lack. An admin's right to a store's roles is their own permission. */
export function requireWithinOwn(ctx: Context, permissions: string[]): void {
  if (ctx.actor.kind === 'user' && ctx.actor.admin) return
  const lacking = permissionCatalog(ctx, 'store').filter(
    ({ code }) => permissions.includes(code) && !can(ctx.actor, code),
  )
  if (lacking.length === 0) return
  throw beyondOwnPermissions({
    permissions: lacking.map(({ code }) => code),
    names: lacking.map((entry) => labelOf(ctx, entry)).join(', '),
  })
}

/** Checks what a custom role is given, among the `others` that exist. */
export function checkRoleInput(
  ctx: Context,
  scope: RoleScope,
  { name, permissions = [] }: { name?: string; permissions?: string[] },
  others: RoleView[],
): void {
  const known = permissionCatalog(ctx, scope).map(({ code }) => code)
  const unknown = permissions.find((code) => !known.includes(code))
  if (unknown) throw invalidField('permissions', 'unknown_permission', { code: unknown })
  if (others.some((role) => role.name.toLowerCase() === name?.toLowerCase())) throw roleNameTaken()
}

export function pickRole(roles: RoleView[], id: number): RoleView {
  const role = roles.find((candidate) => candidate.id === id)
  if (!role) throw roleNotFound()
  return role
}

export function pickCustomRole(roles: RoleView[], id: number): RoleView {
  const role = pickRole(roles, id)
  if (role.preset) throw presetRoleFixed()
  return role
}
