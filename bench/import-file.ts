import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { seededRandom } from '@/lib/kernel/demo'
import { BRANDS, gtin, KINDS, MATERIALS, sku, WORDS, word } from './catalog-data'

const HEADER =
  'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,' +
  'Variant Inventory Qty,Variant Price,Variant Compare At Price,Variant Barcode\n'

function* rows(count: number) {
  const random = seededRandom('import')
  // Skewed as in real text: a few words are everywhere, and most are rare.
  const text = (length: number) =>
    Array.from({ length }, () => word(Math.floor(WORDS * random.next() ** 3))).join(' ')
  yield HEADER
  for (let number = 1; number <= count; number++) {
    const [kind, price] = [random.pick(KINDS), random.between(500, 30_000) / 100]
    const own = [
      `product-${number}`,
      `${kind} ${text(1)} en ${random.pick(MATERIALS)}`,
      `"<p>${text(20)}</p>"`,
      `Maison${number % BRANDS}`,
      kind,
      text(1),
      true,
    ]
    const variant = [
      'Title',
      'Default Title',
      sku(number),
      250,
      1 + (number % 7),
      price.toFixed(2),
      number % 10 ? '' : (price + 5).toFixed(2),
      gtin(number),
    ]
    yield `${[...own, ...variant].join()}\n`
  }
}

/** A Shopify export with one row for each product. */
export const writeShopifyFile = (path: string, count: number) =>
  pipeline(rows(count), createWriteStream(path))
