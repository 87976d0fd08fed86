import { MAX_CELL } from './csv-record'
import { readText } from './encodings'
import { detach, isBlank, MAX_COLUMNS, type Table } from './table'
import { type ForeignType, UnreadableFile } from './unreadable-file'
import { walkXml } from './walk-xml'

interface Item {
  line: number
  values: Map<string, string[]>
}

const ITEMS = ['item', 'entry', 'product']

const FOREIGN_ROOTS = new Map<string, ForeignType>([
  ['html', 'html'],
  ['svg', 'picture'],
  ['workbook', 'xls'],
  ['document', 'xml'],
])

/** Elements whose children are formatting rather than fields. */
const PROSE = ['description', 'summary', 'content', 'title']

const MAX_REPEATS = 60

/** Each item's elements by name; a nested one as `shipping.price`, so that it is not taken for the price. */
async function* feedItems(pieces: AsyncIterable<string>): AsyncGenerator<Item[]> {
  const items: Item[] = []
  const path: { name: string; isPrefixed: boolean; text: string }[] = []
  let item: Item | undefined
  let [root, inProse, count, size] = ['', 0, 0, 0]
  const append = (text: string) => {
    const element = path.at(-1)
    if (!element || !item) return
    element.text += text
    size += text.length
    if (size > 2 * MAX_CELL) throw new UnreadableFile({ reason: 'row_too_long', line: item.line })
  }
  const walk = walkXml(pieces, {
    open(name, attributes, { line, prefix }) {
      if (!root) {
        root = name.toLowerCase()
        const type = FOREIGN_ROOTS.get(root)
        if (type) throw new UnreadableFile({ reason: 'foreign', type })
      } else if (!item) {
        if (ITEMS.includes(name.toLowerCase())) item = { line, values: new Map() }
      } else if (path.length === 1 && PROSE.includes(path[0]?.name ?? '')) {
        inProse++
        append(`<${name}>`)
      } else path.push({ name, isPrefixed: prefix !== '', text: attributes.href ?? '' })
    },
    text: append,
    close(closed) {
      if (!item) return
      if (inProse) {
        inProse--
        return append(`</${closed}>`)
      }
      const name = path.map((element) => element.name).join('.')
      const element = path.pop()
      if (!element) {
        items.push(item)
        count++
        size = 0
        item = undefined
        return
      }
      const values = item.values.get(name) ?? []
      const text = element.text.trim()
      // Atom has an `id` and a `title` of its own, which Google's outrank.
      const outranks = element.isPrefixed && (name === 'id' || PROSE.includes(name))
      if (text && values.length < MAX_REPEATS) values[outranks ? 'unshift' : 'push'](text)
      if (item.values.size <= MAX_COLUMNS) item.values.set(name, values)
    },
  })
  for await (const _ of walk) yield items.splice(0)
  if (!count && !['rss', 'feed', 'rdf'].includes(root))
    throw new UnreadableFile({ reason: 'foreign', type: 'xml' })
}

/** RSS 1.0, RSS 2.0 or Atom as a table: a column for each element, and as many as it is repeated. */
export async function openFeed(path: string, encoding: string): Promise<Table> {
  const items = () => feedItems(readText(path, encoding))
  const repeats = new Map<string, number>()
  for await (const batch of items()) {
    for (const [name, values] of batch.flatMap((item) => [...item.values])) {
      const wanted = Math.max(1, values.length)
      if (wanted > (repeats.get(name) ?? 0)) repeats.set(detach(name), wanted)
    }
    if (repeats.size > MAX_COLUMNS) throw new UnreadableFile({ reason: 'too_many_columns' })
  }
  const columns = [...repeats].flatMap(([name, length]) => Array.from({ length }, (_, at) => ({ name, at })))
  return {
    container: 'feed',
    encoding,
    header: columns.map(({ name }) => name),
    async *rows() {
      for await (const batch of items())
        yield batch
          .map(({ line, values }) => ({
            line,
            cells: columns.map(({ name, at }) => values.get(name)?.[at] ?? ''),
          }))
          .filter((row) => !isBlank(row.cells))
    },
  }
}
