import type { ModuleDefinition } from '@/lib/kernel/module'
import type { ImportGraph } from './read-imports'

type Module = Pick<ModuleDefinition, 'code' | 'tier' | 'requires'>

/** Who may import the handles that no row-level policy restricts. Keep these lists short. */
const RESTRICTED: Record<string, RegExp[]> = {
  'db/system.ts': [
    /^lib\/(auth|cache|jobs|setup)\//,
    /^lib\/modules\/(tenancy|core|messaging|domains)\/(services|demo)\//,
    /^lib\/modules\/(catalog|cms|inventory|marketplace|orders|payments|tax)\/services\/[\w-]+-across-stores\.ts$/,
  ],
  'db/connection.ts': [/^db\//, /^lib\/kernel\/context\.ts$/],
  'db/pool.ts': [/^db\//, /^cli\//],
}

const isModuleFile = (file: string) => file.startsWith('lib/modules/')

/** The module that a file belongs to: by its folder, or for a page by the route group named after it. */
function ownerOf(file: string, modules: Module[]): Module | undefined {
  const groups = file.startsWith('app/')
    ? [...file.matchAll(/\(([\w-]+)\)/g)].slice(1).map((match) => match[1])
    : []
  const code = isModuleFile(file) ? file.split('/')[2] : groups.at(-1)
  return modules.find((module) => module.code === code)
}

function crossingProblem(
  file: string,
  target: string,
  from: Module | undefined,
  to: Module,
): string | undefined {
  if (from === to) return undefined
  const inside = target.split('/').slice(3).join('/')
  if (!from) {
    // A surface's root layout has to come from somewhere, and core modules are always there.
    const isFrame = file.startsWith('app/') && to.tier === 'core'
    return isFrame ? undefined : 'the framework imports no module; declare a port or a provider'
  }
  if (from.code === 'contracts') return 'contracts imports no module'
  if (to.tier !== 'core' && from.tier === 'core') return 'a core module never imports an optional one'
  if (to.tier !== 'core' && !from.requires?.includes(to.code))
    return `${from.code} does not require ${to.code}`
  if (inside === 'schema.ts') {
    return file.endsWith('/schema.ts')
      ? undefined
      : `only a schema.ts may import another module's, for a foreign key`
  }
  return inside === 'index.ts' ? undefined : `other modules use ${to.code} through its index.ts`
}

function handleProblem(file: string, target: string): string | undefined {
  if (RESTRICTED[target]?.every((allowed) => !allowed.test(file))) return 'it may not work across stores'
  const isService = isModuleFile(file) && /\/(services|api)\//.test(file)
  return isService && /^(next(\/|$)|lib\/next\/)/.test(target) ? 'services know nothing of Next' : undefined
}

function findCycle(edges: Map<string, string[]>): string[] | undefined {
  const finished = new Set<string>()
  const visit = (node: string, trail: string[]): string[] | undefined => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node]
    if (finished.has(node)) return undefined
    for (const next of edges.get(node) ?? []) {
      const cycle = visit(next, [...trail, node])
      if (cycle) return cycle
    }
    finished.add(node)
    return undefined
  }
  return [...edges.keys()].map((node) => visit(node, [])).find(Boolean)
}

export function checkImports(graph: ImportGraph, modules: Module[]): string[] {
  const problems: string[] = []
  const betweenModules = new Map<string, string[]>()
  const betweenFiles = new Map<string, string[]>()

  for (const [file, imports] of graph) {
    const from = ownerOf(file, modules)
    for (const { target, typeOnly } of imports) {
      const to = isModuleFile(target) ? ownerOf(target, modules) : undefined
      const problem = to ? crossingProblem(file, target, from, to) : !typeOnly && handleProblem(file, target)
      if (problem) problems.push(`${file} imports ${target}: ${problem}`)
      if (from && to && from !== to)
        betweenModules.set(from.code, [...(betweenModules.get(from.code) ?? []), to.code])
      if (!typeOnly) betweenFiles.set(file, [...(betweenFiles.get(file) ?? []), target])
    }
  }
  for (const cycle of [findCycle(betweenModules), findCycle(betweenFiles)]) {
    if (cycle) problems.push(`Import cycle: ${cycle.join(' → ')}`)
  }
  return problems
}
