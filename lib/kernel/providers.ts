import { notePageFault } from '@/lib/cache/page-faults'
import type { Context } from './context'

export interface Provision {
  point: string
  provider: unknown
}

/** A place where modules plug in without being imported. */
export interface ProviderPoint<T> {
  name: string
  provide(provider: T): Provision
}

export function defineProviderPoint<T>(name: string): ProviderPoint<T> {
  return { name, provide: (provider) => ({ point: name, provider }) }
}

/** The providers of the modules that are on. Their failures are the caller's: use this where money is involved. */
export function providersOf<T>(ctx: Pick<Context, 'modules' | 'platform'>, point: ProviderPoint<T>): T[] {
  return ctx.modules
    .enabledOn(ctx.platform)
    .flatMap((module) => module.providers ?? [])
    .filter((provision) => provision.point === point.name)
    .map((provision) => provision.provider as T)
}

/** The same for every installed module, as one that is switched off still has its data to keep right. */
export const allProvidersOf = <T>({ modules }: Pick<Context, 'modules'>, point: ProviderPoint<T>) =>
  providersOf({ modules, platform: null }, point)

/** Collects what providers have to show. One that fails is logged and left out, so the page still renders. */
export async function gatherForDisplay<T, Item>(
  ctx: Context,
  point: ProviderPoint<T>,
  ask: (provider: T) => Promise<Item[]>,
): Promise<Item[]> {
  const answers = providersOf(ctx, point).map(async (provider) => {
    try {
      return await ask(provider)
    } catch (error) {
      notePageFault()
      ctx.log.error({ error, point: point.name }, 'provider failed')
      return []
    }
  })
  return (await Promise.all(answers)).flat()
}
