import { createHash } from 'node:crypto'
import { Pace } from '@/lib/tables/pace'
import { detach } from '@/lib/tables/table'
import type { Entry } from '../cells/entry'
import { shorten } from '../cells/text'
import type { Layout } from '../columns/layout'
import { headerKey } from '../columns/vocabulary'
import { describesVariant, hasOptions, listedVariants, parentOf, type Role, roleOf } from './row-role'

/** The rows of one product. */
export interface Group {
  key: string
  /** The position of its last row, at which it is complete. */
  last: number
  /** Whether later rows with its key join it, as with a handle, or are products of their own, as with a SKU. */
  isOpen: boolean
}

/** It leaves room for the number of a repeat. */
const MAX_KEY = 190

const keyOf = (text: string) =>
  text.length <= MAX_KEY
    ? text
    : `${shorten(text, 160)}~${createHash('sha256').update(text).digest('hex').slice(0, 16)}`

/** Finds in the survey pass which rows belong together, wherever they stand. */
export class Grouping {
  /** By row; a text is the name of a parent that may come later. */
  private readonly rows: (Group | string | undefined)[] = []
  private readonly byKey = new Map<string, Group>()
  /** The other names by which a variation can call its parent. */
  private readonly byAlias = new Map<string, Group>()
  private readonly listedIn = new Map<string, Group>()
  private readonly repeats = new Map<string, number>()
  private readonly groupsByTitle: boolean
  private previous?: Group

  constructor(private readonly layout: Layout) {
    // Square's rows have nothing in common but their item's name.
    this.groupsByTitle = layout.columns.some(({ name }) => headerKey(name) === 'variationname')
  }

  groupAt(position: number): Group | undefined {
    const group = this.rows[position]
    return typeof group === 'string' ? undefined : group
  }

  note(entry: Entry) {
    const role = roleOf(entry)
    if (role === 'setting' && !entry.isRefused) {
      this.rows.push(undefined)
      return
    }
    const place = entry.isRefused ? undefined : this.place(entry, role)
    this.rows.push(place)
    if (typeof place === 'string') return
    this.previous = place
    if (!place || role === 'child' || role === 'picture') return
    if (this.layout.has('parent')) {
      const id = entry.text('id')
      for (const alias of [entry.text('sku'), id, id && `id:${id}`])
        if (alias && !this.byAlias.has(alias)) this.byAlias.set(detach(alias), place)
    }
    for (const sku of listedVariants(entry).keys()) this.listedIn.set(detach(sku), place)
  }

  async settle() {
    const pace = new Pace()
    for (const [position, place] of this.rows.entries()) {
      if (place === undefined) continue
      const group =
        typeof place === 'string'
          ? (this.byKey.get(place) ?? this.byAlias.get(place) ?? this.open(place))
          : (this.listedIn.get(place.key) ?? place)
      group.last = position
      this.rows[position] = group
      if (position % 1024 === 0 && pace.isDue()) await pace.rest()
    }
    for (const names of [this.byKey, this.byAlias, this.listedIn, this.repeats]) names.clear()
  }

  private place(entry: Entry, role: Role): Group | string | undefined {
    const isDependent = role === 'child' || role === 'picture'
    const parent = isDependent && parentOf(entry)
    if (parent) return detach(parent.replace(/^id:\s*/i, 'id:'))
    const name = entry.text('handle') || entry.text('group_id')
    if (name) return this.open(name)
    const title = entry.text('title')
    if (this.previous && (isDependent || (!title && this.continuesPrevious(entry)))) return this.previous
    const [sku, id] = [entry.text('sku'), entry.text('id')]
    if (title && (this.groupsByTitle || (!sku && !id && hasOptions(entry) && role === 'plain')))
      return this.open(title)
    const key = sku || (id && (this.layout.format === 'woocommerce' ? `id:${id}` : id)) || title
    return key ? this.add(key, false) : undefined
  }

  /** Many files name a product on its first row only, and list its further variants or pictures below. */
  private continuesPrevious(entry: Entry): boolean {
    if (!this.layout.has('title', 'handle') || this.layout.format === 'google' || entry.cell('row_type'))
      return false
    return (
      hasOptions(entry) ||
      (!describesVariant(entry) && !entry.cell('id') && entry.cell('images') !== undefined)
    )
  }

  private open(name: string): Group {
    const found = this.byKey.get(keyOf(name))
    if (!found) return this.add(name, true)
    return found.isOpen ? found : this.open(`${name}#group`)
  }

  private add(name: string, isOpen: boolean): Group {
    const wanted = detach(keyOf(name))
    let key = wanted
    while (this.byKey.has(key)) {
      const count = (this.repeats.get(wanted) ?? 1) + 1
      this.repeats.set(wanted, count)
      key = `${wanted}#${count}`
    }
    const group = { key, last: -1, isOpen }
    this.byKey.set(key, group)
    return group
  }
}
