import type { Translations } from '@/lib/i18n/languages'
import type { Cell, Entry } from '../cells/entry'
import { pictureList, stoaList } from '../cells/lists'
import { isPlaceholder } from '../cells/words'
import type { ProductDraft, VariantDraft } from '../drafts'
import { roleOf } from './row-role'
import type { Rows } from './rows'
import { languageOfColumn } from './texts'

const [MAX_PICTURES, MAX_ADDRESS, MAX_ALT] = [50, 2000, 250]

interface Mention {
  entry: Entry
  cell: Cell
  url: string
  alt?: Translations<string>
  position: number
}

const UNPLACED = 1e9

function addressesIn({ layout }: Entry, { text, source }: Cell): string[] {
  if (layout.format === 'stoa') return source.field === 'images' ? stoaList(text) : [text]
  if (isPlaceholder(text) || text === 'no_selection') return []
  return layout.format === 'shopify' && !/[,;|\s]https?:/.test(text)
    ? [text]
    : pictureList(text).slice(0, 4 * MAX_PICTURES)
}

function altsOf(entry: Entry): Translations<string>[] {
  const alts: Translations<string>[] = []
  for (const cell of entry.cells('image_alts')) {
    const texts = entry.layout.format === 'stoa' ? stoaList(cell.text) : [cell.text]
    for (const [at, text] of texts.entries())
      if (text)
        alts[at] = {
          ...alts[at],
          [languageOfColumn(cell.source, entry.layout)]: entry.fit(cell, MAX_ALT, text),
        }
  }
  return alts
}

function mentionsIn(entry: Entry, field: 'images' | 'variant_image'): Mention[] {
  const cells = entry.cells(field)
  if (!cells.length) return []
  const alts = field === 'images' ? altsOf(entry) : []
  const position =
    field === 'images' ? Number.parseFloat(entry.text('image_position')) || UNPLACED : UNPLACED + 1
  return cells
    .flatMap((cell) => addressesIn(entry, cell).map((url) => ({ cell, url })))
    .map(({ cell, url }, at) => ({ entry, cell: { ...cell, text: url }, url, alt: alts[at], position }))
    .filter(({ url }) => url)
}

/** The product's pictures in order. Each variant is given its own among them. */
export function readPictures(
  entries: Entry[],
  variants: Map<Entry, VariantDraft>,
  rows: Rows,
): ProductDraft['images'] {
  const byRow = new Map(
    entries.map((entry) => [
      entry,
      { general: mentionsIn(entry, 'images'), own: mentionsIn(entry, 'variant_image') },
    ]),
  )
  const mentions = [...byRow.values()].flatMap(({ general, own }) => [...general, ...own])
  const pictures = new Map<string, { url: string; alt?: Translations<string> }>()
  for (const { entry, cell, url, alt } of mentions.sort((a, b) => a.position - b.position)) {
    if (pictures.has(url)) continue
    if (url.length > MAX_ADDRESS) entry.warn('picture_address_too_long', cell)
    else if (pictures.size >= MAX_PICTURES) entry.warn('too_many_items', cell, { maximum: MAX_PICTURES })
    else {
      if (!/^https?:\/\/[^\s/]/i.test(url)) entry.warn('picture_not_on_web', cell)
      pictures.set(url, alt ? { url, alt } : { url })
    }
  }
  // Where each row is a variant, its first picture shows that variant, unless all have the same.
  const showsVariants =
    !rows.layout.has('variant_image') &&
    !['shopify', 'stoa'].includes(rows.layout.format) &&
    new Set([...variants.keys()].map((entry) => byRow.get(entry)?.general[0]?.url)).size > 1
  for (const [entry, variant] of variants) {
    const { general = [], own = [] } = byRow.get(entry) ?? {}
    const url = (own[0] ?? (showsVariants || roleOf(entry) === 'child' ? general[0] : undefined))?.url
    if (url && pictures.has(url)) variant.image = url
  }
  // Without the product's own rows, these would be taken for all its pictures.
  if (!rows.entries.length) for (const variant of variants.values()) delete variant.image
  if (!rows.entries.length) return undefined
  return pictures.size ? [...pictures.values()] : rows.empty(['images'], [])
}
