import type { VariantDraft } from '../drafts'

const spellings = <Unit extends string>(units: Record<Unit, string>) =>
  new Map(
    (Object.keys(units) as Unit[]).flatMap((unit) =>
      [unit, ...units[unit].split(' ')].map((word) => [word, unit]),
    ),
  )

const WEIGHTS = spellings({
  g: 'gr gram grams gramm gramme grammes',
  kg: 'kgs kilo kilos kilogram kilograms kilogramm',
  lb: 'lbs pound pounds',
  oz: 'ounce ounces',
})

const GRAMS = new Map([
  ['g', 1],
  ['kg', 1000],
  ['lb', 453.59237],
  ['oz', 28.349523125],
])

const MEASURES = spellings<NonNullable<VariantDraft['measureUnit']>>({
  g: 'gr gram grams gramm',
  kg: 'kilo kilogramm',
  ml: 'milliliter millilitre',
  cl: 'centilitre',
  l: 'liter litre litres',
  cm: 'zentimeter',
  m: 'meter metre',
  m2: 'm² sqm qm',
})

const word = (label: string) => label.toLowerCase().replace(/\.$/, '')

export const weightUnit = (label: string) => WEIGHTS.get(word(label))

export const toGrams = (amount: number, unit: string) => Math.round(amount * (GRAMS.get(unit) ?? 1))

export const measureUnit = (label: string) => MEASURES.get(word(label))
