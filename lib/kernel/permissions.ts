import type { Context } from './context'

/** Roles that every store has. Their permissions come from the modules, so a new module extends them. */
export const STORE_PRESETS = ['manager', 'staff', 'support', 'marketing', 'viewer'] as const

/** The same for admins, beside the super admin, who has everything. */
export const ADMIN_PRESETS = ['platform_admin', 'platform_support'] as const

export type StorePreset = (typeof STORE_PRESETS)[number]
export type AdminPreset = (typeof ADMIN_PRESETS)[number]

/** Every admin route needs it, beside its own permission. */
export const ADMIN_ACCESS = 'admin:access'

/**
 * A module's permissions, each with the preset roles that have it. The messages `permissions.{code}` and
 * `permission_hints.{code}` name and explain it.
 */
export interface PermissionDeclarations {
  store?: Record<string, StorePreset[]>
  admin?: Record<string, AdminPreset[]>
  /** For what concerns every platform at once. No role can hold these: super admins alone have them. */
  installation?: string[]
}

export type RoleScope = 'store' | 'admin'

/** What a role can hold, modules that are switched off included. */
export const permissionCatalog = ({ modules }: Pick<Context, 'modules'>, scope: RoleScope) =>
  modules.all.flatMap((module) =>
    Object.entries<string[]>(module.permissions?.[scope] ?? {}).map(([code, presets]) => ({
      code,
      presets,
      module: module.code,
    })),
  )

export const permissionsOfPreset = (ctx: Pick<Context, 'modules'>, scope: RoleScope, preset: string) =>
  permissionCatalog(ctx, scope)
    .filter(({ presets }) => presets.includes(preset))
    .map(({ code }) => code)
