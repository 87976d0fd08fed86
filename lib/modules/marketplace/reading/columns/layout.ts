import type { DecimalMark } from '@/lib/tables/numbers'
import { currencyInHeader } from '../cells/currencies'
import type { DateOrder } from '../cells/times'
import { type Field, splitField } from '../fields'
import type { Format, ReadOptions } from '../survey'
import type { MappedColumn } from './propose-mapping'

/** A column that is read. */
export interface Source {
  index: number
  name: string
  field: Field
  qualifier?: string
  /** The one that its header names. */
  currency?: string
  /** For numbers that could be read either way. The survey settles it. */
  mark: DecimalMark
  /** For weights that name none. The survey settles it. */
  unit?: string
}

const NONE: Source[] = []

/** Where a file keeps each field. */
export class Layout {
  readonly sources: Source[]
  /** Those that the file's dates prove. The survey gathers them. */
  readonly dateOrders = new Set<DateOrder>()
  private readonly byField: Map<Field, Source[]> = new Map()

  constructor(
    readonly format: Format,
    readonly options: ReadOptions,
    readonly columns: MappedColumn[],
  ) {
    this.sources = columns.flatMap(({ name, field: text }, index): Source[] => {
      if (!text) return []
      const { field, qualifier } = splitField(text)
      const currency = field.endsWith('price') ? currencyInHeader(name, options.currency) : undefined
      return [{ index, name, field: field as Field, qualifier, currency, mark: '.' }]
    })
    const rank = ({ index }: Source) => columns[index]?.rank ?? 0
    for (const source of this.sources.toSorted((a, b) => rank(a) - rank(b)))
      this.byField.set(source.field, [...this.all(source.field), source])
  }

  /** The most telling column first. */
  all(field: Field): Source[] {
    return this.byField.get(field) ?? NONE
  }

  has(...fields: Field[]): boolean {
    return fields.some((field) => this.byField.has(field))
  }
}
