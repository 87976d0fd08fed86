import type { Language } from '@/lib/i18n/languages'
import type { Context, StoreContext } from './context'

export interface DemoLogin {
  role: string
  email: string
  /** A full address. */
  url: string
}

/** The default export of a module's `demo/index.ts`. Modules run in dependency order, in one transaction. */
export interface DemoSeed {
  /** Data that belongs to no store. `password` is that of every demo account. */
  installation?(ctx: Context, password: string): Promise<void>
  /** The module's share of one demo store. */
  store?(ctx: StoreContext, password: string): Promise<void>
  /** What happens in a store once every module has set it up. It sends no mail. */
  activity?(ctx: StoreContext): Promise<void>
  /** Printed at every start. */
  logins?(ctx: StoreContext): DemoLogin[]
}

/** A repeatable stand-in for `Math.random`, so that every installation gets the same demo. */
export function seededRandom(seed: string) {
  let state = [...seed].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0, 7)
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
  const between = (min: number, max: number) => min + Math.floor(next() * (max - min + 1))
  return { next, between, pick: <T>(items: readonly T[]) => items[between(0, items.length - 1)] as T }
}

export type Random = ReturnType<typeof seededRandom>

/** Reads `en|fr|de|lb`; a single text serves all four. */
export function inFourLanguages(texts: string): Record<Language, string> {
  const [en = '', fr = en, de = en, lb = en] = texts.split('|')
  return { en, fr, de, lb }
}
