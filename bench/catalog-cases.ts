import { foldText } from '@/lib/i18n/slugs'
import { BRANDS, CATEGORIES, gtin, KINDS, MATERIALS, ROOTS, sku, WORDS, word } from './catalog-data'

export const PAGE_SIZE = 24

interface Item {
  id: number
  title: string
  description: string
  brand: string
  price: number
  sale_price: number | null
  /** For staff, who are shown a sale price outside its dates too. */
  is_on_sale?: boolean
  availability: string
}

const priceDue = (item: Item) => (item.is_on_sale === false ? item.price : (item.sale_price ?? item.price))

/** The fields that the checks read, of whichever kind of reply. */
export interface Reply {
  id: number
  total: number
  products: Item[]
  suggestions: Item[]
  brands: unknown[]
}

export interface Case {
  name: string
  /** A path below `/api/v1`, and whether a reply to it is right. */
  next(): [path: string, isRight: (reply: Reply) => boolean]
  /** For the slow ones. */
  fewer?: true
}

export function catalogCases(count: number): Case[] {
  let seed = 1
  const below = (limit: number) => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % limit
  }
  const any = (values: string[]) => values[below(values.length)] ?? ''
  const onSale = count - Math.floor((count + 17) / 20)
  const activeProduct = () => 1 + 2 * below(Math.floor(count / 2)) + 1
  const rareWord = () => word(WORDS / 2 + below(WORDS / 2))
  const sort = () => any(['newest', 'price_asc', 'price_desc', 'title'])
  const swapped = (text: string) => text.replace(/^(..)(.)(.)/, '$1$3$2')

  type Query = Record<string, string | number>
  const path = (base: string, query: Query) =>
    `${base}?${new URLSearchParams(Object.entries({ limit: PAGE_SIZE, ...query }).map(([k, v]) => [k, `${v}`]))}`
  const inOrder = ({ products }: Reply, order?: string | number) => {
    const prices = products.map((item) => priceDue(item) * (order === 'price_desc' ? -1 : 1))
    return !`${order}`.startsWith('price') || prices.every((price, at) => price >= (prices[at - 1] ?? price))
  }
  const list = (name: string, surface: string, total: number, query: () => Query): Case => ({
    name,
    next() {
      const asked = query()
      return [
        path(`/${surface}/products`, asked),
        (reply) => reply.total === total && reply.products.length === PAGE_SIZE && inOrder(reply, asked.sort),
      ]
    },
  })
  const filter = (name: string, query: () => Query, fits = (_: Item) => true): Case => ({
    name,
    next() {
      const asked = query()
      return [
        path('/storefront/products', asked),
        (reply) => reply.total > 0 && reply.products.every(fits) && inOrder(reply, asked.sort),
      ]
    },
  })
  const search = (
    name: string,
    meant: () => string,
    typed = foldText,
    surface = 'storefront',
    more = () => ({}),
  ): Case => ({
    name,
    next() {
      const text = meant()
      const hasWords = (item: Item) =>
        text.split(' ').every((part) => foldText(JSON.stringify(item)).includes(foldText(part)))
      // A shopper's reply has one language, and a product may have been found by the other.
      const isRight = ({ total, products }: Reply) =>
        total > 0 && products.every((item) => hasWords(item) || item.id % 4 === 0)
      return [path(`/${surface}/products`, { search: typed(text), ...more() }), isRight]
    },
  })
  const anyPage = (total: number) => () => ({ sort: sort(), skip: below(total - PAGE_SIZE) })
  const facets = (name: string, query: () => Query): Case => ({
    name,
    fewer: true,
    next: () => [path('/storefront/products/facets', query()), ({ brands }) => brands.length > 0],
  })

  return [
    list('List, first page', 'storefront', onSale, () => ({ sort: sort() })),
    list('List, any page', 'storefront', onSale, anyPage(onSale)),
    list('List, last pages', 'storefront', onSale, () => ({
      sort: sort(),
      skip: onSale - PAGE_SIZE - below(200),
    })),
    {
      name: 'Detail',
      next() {
        const id = activeProduct()
        return [`/storefront/products/by-slug/product-${id}`, (reply) => reply.id === id]
      },
    },
    search('Search, rare word', rareWord),
    search('Search, word in 5% of titles', () => any(KINDS)),
    search(
      'Search, the same on a late page',
      () => any(KINDS),
      foldText,
      'storefront',
      () => ({
        skip: below(Math.ceil(count / 25)),
      }),
    ),
    search('Search, two words', () => `${any(KINDS)} ${any(MATERIALS)}`),
    search(
      'Search, with a typo',
      () => any(KINDS),
      (text) => swapped(foldText(text)),
    ),
    search('Search, SKU or GTIN', () => (below(2) ? sku : gtin)(activeProduct())),
    {
      name: 'Type-ahead, 4 letters',
      next: () => [
        `/storefront/products/suggestions?search=${foldText(any(KINDS)).slice(0, 4)}`,
        ({ suggestions }) => suggestions.length === 6,
      ],
    },
    filter('Category of 1%', () => ({
      category: `category-${ROOTS + 1 + below(CATEGORIES - ROOTS)}`,
      sort: sort(),
    })),
    filter('Category of 10%, any page', () => ({
      category: `category-${1 + below(ROOTS)}`,
      ...anyPage(Math.ceil(count / 12))(),
    })),
    filter(
      'Brand, price and in stock',
      () => ({ brand: `Maison${2 * below(BRANDS / 2)}`, max_price: 200, in_stock: 'true' }),
      (item) => item.availability === 'in stock' && priceDue(item) <= 200,
    ),
    list('Dashboard, any page', 'store', count, anyPage(count)),
    search('Dashboard, search', () => (below(2) ? rareWord() : any(KINDS)), foldText, 'store'),
    { ...search('Search, word in most products', () => word(0)), fewer: true },
    {
      ...filter(
        'In stock, whole store',
        () => ({ in_stock: 'true', sort: sort() }),
        (item) => item.availability === 'in stock',
      ),
      fewer: true,
    },
    facets('Facets, category of 1%', () => ({
      category: `category-${ROOTS + 1 + below(CATEGORIES - ROOTS)}`,
    })),
    facets('Facets, word in 5% of titles', () => ({ search: any(KINDS) })),
    facets('Facets, whole store', () => ({})),
  ]
}
