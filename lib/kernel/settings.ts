import type { Context } from './context'
import type { Platform } from './tenants'

export const SETTING_CATEGORIES = ['general', 'maintenance', 'security', 'mail'] as const

export type SettingValue = string | number | boolean

/** `secret` is text that is stored encrypted and never answered. Empty text means "not set". */
export type SettingType =
  | { type: 'boolean'; default: boolean }
  | { type: 'integer'; default: number; min: number; max: number }
  | { type: 'text' | 'email' | 'url' | 'secret'; default: string }

/** Its label and hint are the module's messages `settings.{key}.label` and `.hint`. */
export type SettingSpec = SettingType & { key: string }

export type InstallationSetting = SettingSpec & {
  category: (typeof SETTING_CATEGORIES)[number]
  /** Anyone may read it, without signing in. */
  isPublic?: true
}

type ValueOf<Spec extends SettingType> = Spec['type'] extends 'boolean'
  ? boolean
  : Spec['type'] extends 'integer'
    ? number
    : string

/** A setting of the whole installation, for a module's `settings`. Super admins edit it in the admin area. */
export function defineSetting<Spec extends InstallationSetting>(spec: Spec) {
  const read = async (ctx: Context) =>
    ((await ctx.modules.ports.settings(ctx))[spec.key] ?? spec.default) as ValueOf<Spec>
  return { ...spec, read }
}

/** Every request carries these, so none is a secret. */
export type PlatformSetting = SettingSpec & { type: Exclude<SettingType['type'], 'secret'> }

/** A setting that each platform has for itself, for a module's `platformSettings`. */
export function definePlatformSetting<Spec extends PlatformSetting>(module: string, spec: Spec) {
  const on = (platform: Platform | null) =>
    (platform?.moduleSettings[module]?.[spec.key] ?? spec.default) as ValueOf<Spec>
  return { ...spec, on }
}

/** The framework obeys it; the core module lists it. */
export const maintenanceMode = defineSetting({
  key: 'maintenance_mode',
  category: 'maintenance',
  type: 'boolean',
  default: false,
  isPublic: true,
})
