import type { IconNode } from 'lucide'
import type { ModuleConfig } from '@/lib/config/module-config'
import type { Job } from '@/lib/jobs/job'
import type { Context } from './context'
import type { PermissionDeclarations } from './permissions'
import type { Ports } from './ports'
import type { Provision } from './providers'
import type { InstallationSetting, PlatformSetting } from './settings'
import type { Dashboard } from './surfaces'

export const MENU_GROUPS = ['main', 'sales', 'catalog', 'tenants', 'people', 'settings'] as const

export interface MenuItem {
  surface: Dashboard
  /** Its label is the module's message `menu.{key}`. */
  key: string
  /** Below the dashboard's root: `/orders`, or `` for the home page. */
  path: string
  icon: IconNode
  group: (typeof MENU_GROUPS)[number]
  order: number
  permission?: string
  /** It cannot be hidden, as there would be no way back. A home page never can. */
  fixed?: true
}

/** Takes another service's calls at `POST /api/v1/webhooks/{name}`. It gets the raw body, and must check the signature. */
export interface Webhook {
  name: string
  receive(ctx: Context, body: Buffer, headers: Headers): Promise<void>
}

export interface ModuleDefinition {
  /** Equal to the folder's name. */
  code: string
  version: string
  /** Core modules are always on, optional ones are switched per platform, internal ones serve admins. */
  tier: 'core' | 'optional' | 'internal'
  requires?: string[]
  /** Whether an optional module is on for a platform that has made no choice. Default: true. */
  enabledByDefault?: boolean
  config?: ModuleConfig
  settings?: InstallationSetting[]
  platformSettings?: PlatformSetting[]
  permissions?: PermissionDeclarations
  menu?: MenuItem[]
  /** Jobs, schedules and event handlers. */
  jobs?: Job[]
  webhooks?: Webhook[]
  providers?: Provision[]
  ports?: Partial<Ports>
  /** Runs in the transaction that switches the module for `ctx.platform`. */
  onSwitch?(ctx: Context, enabled: boolean): Promise<void>
}

export const defineModule = (definition: ModuleDefinition) => definition
