import { Shelf } from '@/lib/tables/shelf'
import type { Row } from '@/lib/tables/table'
import { Entry } from '../cells/entry'
import { dateOrder } from '../cells/times'
import type { Layout } from '../columns/layout'
import type { IssueCode } from '../issue-codes'
import { issuesOf, type KindReader } from '../kind-reader'
import type { Finding, Issue } from '../survey'
import { draftProduct } from './draft-product'
import { type Group, Grouping } from './grouping'
import { roleOf } from './row-role'
import { SkuRegister } from './sku-register'

/** A product's rows are read in one go, so their number is bounded: far above 250 variants and 50 pictures. */
const MAX_ROWS_OF_PRODUCT = 600

function remarksOnColumns(layout: Layout): Issue[] {
  const [price] = layout.all('price')
  const isNew = layout.has('title')
  const remark = (code: IssueCode, column: string | null = null): Issue => ({
    severity: 'warning',
    code,
    line: null,
    column,
  })
  if (!price) return isNew && layout.format === 'table' ? [remark('no_price_column')] : []
  const isNet =
    /\b(ht|net|netto|nettopreis|excl|excluded)\b/i.test(price.name) && !/included/i.test(price.name)
  return [
    ...(isNet ? [remark('net_prices', price.name)] : []),
    ...(isNew && !layout.has('sku') ? [remark('no_sku_column')] : []),
  ]
}

function startPass(layout: Layout, grouping: Grouping, skus: SkuRegister) {
  const shelf = new Shelf()
  const waiting = new Map<Group, number[]>()
  const substitute = skus.substitutes()
  let position = -1

  function unshelve(id: number): Entry {
    const [row, issues]: [Row, Issue[]] = JSON.parse(shelf.take(id) ?? '')
    const entry = new Entry(row, layout)
    entry.issues.push(...issues)
    return entry
  }

  function read(entry: Entry): Finding<'products'>[] {
    const group = grouping.groupAt(++position)
    if (!group) {
      if (roleOf(entry) === 'setting') entry.refuse('row_type_skipped', 'row_type')
      else entry.refuse('nameless_row', layout.has('title') ? 'title' : layout.has('sku') ? 'sku' : 'handle')
      return issuesOf(entry)
    }
    const earlier = waiting.get(group) ?? []
    if (earlier.length >= MAX_ROWS_OF_PRODUCT)
      entry.refuse('too_many_rows', undefined, { maximum: MAX_ROWS_OF_PRODUCT })
    if (position < group.last) {
      if (entry.isRefused) return issuesOf(entry, group.key)
      earlier.push(shelf.put(JSON.stringify([entry.row, entry.issues])))
      waiting.set(group, earlier)
      return []
    }
    waiting.delete(group)
    const entries = [...earlier.map(unshelve), entry]
    const draft = draftProduct(
      group.key,
      entries.filter(({ isRefused }) => !isRefused),
      { skus, substitute },
    )
    const issues = entries.flatMap((each) => issuesOf(each, group.key))
    return draft ? [...issues, { draft }] : issues
  }

  return { read, close: () => shelf.close() }
}

export function productReader(layout: Layout): KindReader<'products'> {
  const grouping = new Grouping(layout)
  const skus = new SkuRegister()
  return {
    needs: [['title', 'sku', 'handle']],
    note(entry) {
      grouping.note(entry)
      skus.note(entry)
      for (const field of ['sale_starts_at', 'sale_ends_at'] as const) {
        const order = dateOrder(entry.text(field))
        if (order) layout.dateOrders.add(order)
      }
    },
    async settle() {
      await grouping.settle()
      return remarksOnColumns(layout)
    },
    start: () => startPass(layout, grouping, skus),
  }
}
