import { SetupError } from '@/lib/config/read-variables'
import type { ModuleDefinition } from './module'

type Node = Pick<ModuleDefinition, 'code' | 'tier' | 'requires' | 'enabledByDefault' | 'ports'>

/** Every table may point at the tenants, so their module comes first, then the rest of the core. */
const rank = (node: Node) => (node.ports?.tenants ? 0 : node.tier === 'core' ? 1 : 2)

/** Puts each module after those that it requires. Migrations and demo data run in this order. */
export function inDependencyOrder<M extends Node>(modules: M[]): M[] {
  const ordered: M[] = []
  const visit = (module: M, trail: string[]) => {
    if (ordered.includes(module)) return
    const path = [...trail, module.code]
    if (trail.includes(module.code)) {
      throw new SetupError(`Modules require each other (${path.join(' → ')}): use a provider or an event.`)
    }
    for (const code of module.requires ?? []) {
      const required = modules.find((other) => other.code === code)
      if (!required) throw new SetupError(`Module ${module.code} requires ${code}: add it, or remove both.`)
      if (module.tier === 'core' && required.tier !== 'core') {
        throw new SetupError(`Core module ${module.code} cannot require ${code}, which is ${required.tier}.`)
      }
      visit(required, path)
    }
    ordered.push(module)
  }
  for (const module of modules.toSorted((a, b) => rank(a) - rank(b) || a.code.localeCompare(b.code))) {
    visit(module, [])
  }
  return ordered
}

/** The codes that are on, given a platform's choices. `ordered` is in dependency order. */
export function enabledCodes(ordered: Node[], choices: Record<string, boolean>): Set<string> {
  const enabled = new Set<string>()
  for (const { code, tier, requires = [], enabledByDefault = true } of ordered) {
    const wanted = tier !== 'optional' || (choices[code] ?? enabledByDefault)
    if (wanted && requires.every((required) => enabled.has(required))) enabled.add(code)
  }
  return enabled
}

/** `code` and all that must switch with it: what it requires when going on, what requires it when off. */
export function switchingTogether(modules: Node[], code: string, enabled: boolean): string[] {
  const found = new Set([code])
  for (const current of found) {
    for (const module of modules) {
      if (enabled && module.code === current)
        for (const required of module.requires ?? []) found.add(required)
      if (!enabled && module.requires?.includes(current)) found.add(module.code)
    }
  }
  return modules.filter((module) => found.has(module.code) && module.tier === 'optional').map((m) => m.code)
}
