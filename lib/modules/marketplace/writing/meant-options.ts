import type { VariantDraft } from '../reading/drafts'

export type Options = [name: string, value: string][]

export interface MeantOptions {
  options: Options
  /** The product has options of which the file says nothing. */
  isPartial?: boolean
}

export const filled = (options: Options) => options.filter(([, value]) => value)

/** A row's options in the terms of a product that has `names`. What the reader made up yields to what is stored. */
export function meantOptions(draft: VariantDraft, names: string[]): MeantOptions {
  const { options = [], statedOptions = options } = draft
  const stated = statedOptions.map(([name, value]): Options[number] => [
    typeof name === 'number' ? (names[name] ?? '') : name,
    value,
  ])
  const areKnown = (some: Options) => some.every(([name]) => names.includes(name))
  if (names.length === 0 || !areKnown(stated)) return { options }
  if (stated.length === 0)
    return options.length > 0 && areKnown(options) ? { options } : { options: [], isPartial: true }
  if (stated.length < names.length && draft.mayLackOptions)
    return { options: filled(stated), isPartial: true }
  return { options: options.map(([name, value], at) => [stated[at]?.[0] ?? name, value]) }
}

/** Undefined where the file says nothing about them. */
export function optionsAfter(stored: Options, { options, isPartial }: MeantOptions): Options | undefined {
  if (filled(options).length === 0) return undefined
  return filled(isPartial ? [...new Map([...stored, ...options])] : options)
}

export const optionsOf = (names: string[], { optionValues }: { optionValues: string[] }): Options =>
  names.map((name, index) => [name, optionValues[index] ?? ''])
