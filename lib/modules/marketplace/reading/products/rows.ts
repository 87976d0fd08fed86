import type { Cell, Entry } from '../cells/entry'
import type { Layout, Source } from '../columns/layout'
import type { Field } from '../fields'

export interface Found extends Cell {
  entry: Entry
}

/** The rows that describe a product itself. Each field comes from the first that fills it. */
export class Rows {
  /** Whether an empty cell clears what is stored. Rows that leave the title out only add to a product. */
  readonly clears: boolean

  constructor(
    readonly entries: Entry[],
    readonly layout: Layout,
  ) {
    this.clears = entries.length > 0 && (!layout.has('title') || entries.some((entry) => entry.cell('title')))
  }

  first(sources: Source[]): Found | undefined {
    for (const source of sources)
      for (const entry of this.entries) {
        const text = entry.at(source)
        if (text) return { entry, source, text }
      }
    return undefined
  }

  /** What a field is when no row fills it: `value` if the file has its column, and otherwise unchanged. */
  empty<Value>(fields: Field[], value: Value): Value | undefined {
    return this.clears && this.layout.has(...fields) ? value : undefined
  }

  text(field: Field, maximum: number): string | null | undefined {
    const found = this.first(this.layout.all(field))
    return found ? found.entry.fit(found, maximum) : this.empty([field], null)
  }

  choice<Value>(field: Field, read: (text: string) => Value | undefined): Value | undefined {
    const found = this.first(this.layout.all(field))
    return found?.entry.choice(found, read)
  }

  /** One cell for each of a field's columns that is filled. */
  each(field: Field): Found[] {
    return this.layout
      .all(field)
      .map((source) => this.first([source]))
      .filter((found) => found !== undefined)
  }
}
