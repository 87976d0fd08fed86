import { SetupError } from '@/lib/config/read-variables'
import type { ModuleDefinition } from './module'
import { enabledCodes, inDependencyOrder } from './module-graph'
import type { Ports } from './ports'
import type { Platform } from './tenants'

export interface ModuleRegistry {
  /** In dependency order. */
  all: ModuleDefinition[]
  ports: Ports
  /** With no platform, as in the admin area, every module is on. */
  enabledOn(platform: Platform | null): ModuleDefinition[]
  isEnabled(code: string, platform: Platform | null): boolean
}

const PORTS = [
  'tenants',
  'storeIdOfDomain',
  'users',
  'customers',
  'firstAdmin',
  'mail',
  'notify',
  'audit',
  'settings',
] satisfies (keyof Ports)[]

export function createRegistry(definitions: ModuleDefinition[]): ModuleRegistry {
  const all = inDependencyOrder(definitions)
  const ports: Ports = Object.assign({}, ...all.map((module) => module.ports))
  for (const name of PORTS) {
    if (!ports[name]) throw new SetupError(`No module provides "${name}": restore the core modules.`)
  }

  const enabledOn = (platform: Platform | null) => {
    if (!platform) return all
    const codes = enabledCodes(all, platform.moduleChoices)
    return all.filter((module) => codes.has(module.code))
  }
  const isEnabled: ModuleRegistry['isEnabled'] = (code, platform) =>
    enabledOn(platform).some((module) => module.code === code)
  return { all, ports, enabledOn, isEnabled }
}
