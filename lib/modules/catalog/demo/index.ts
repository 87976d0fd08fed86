import { LANGUAGES } from '@/lib/i18n/languages'
import { slugify } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import { type DemoSeed, inFourLanguages, seededRandom } from '@/lib/kernel/demo'
import { createCategory } from '../services/categories'
import { createProduct } from '../services/save-product'
import { atelier } from './atelier'
import { mosella } from './mosella'
import { nord } from './nord'
import { addPictures } from './pictures'
import type { Range } from './range'

const RANGES: Record<string, Range[]> = { atelier, mosella, nord }

const DAY_MS = 86_400_000

function combinations({ options }: Range) {
  let found = [{ options: {} as Record<string, string>, surcharge: 0 }]
  for (const [name, values] of Object.entries(options ?? {})) {
    found = found.flatMap(({ options, surcharge }) =>
      Object.entries(values).map(([value, more]) => ({
        options: { ...options, [name]: value },
        surcharge: surcharge + more,
      })),
    )
  }
  return options ? found : []
}

function measureOf({ measure }: Range, options: Record<string, string> = {}) {
  const [measure_unit, amounts] = measure ?? []
  const measure_amount = typeof amounts === 'object' ? amounts[Object.values(options).join()] : amounts
  return measure_amount ? { measure_unit, measure_amount } : {}
}

async function addRange(ctx: StoreContext, range: Range, position: number): Promise<void> {
  const { code, defaultLanguage, name: brand } = ctx.store
  const [name, description] = [inFourLanguages(range.name), inFourLanguages(range.description)]
  const categoryId = await createCategory(ctx, { name, position, slug: slugify(name[defaultLanguage]) })
  const random = seededRandom(range.name)
  const saleStart = new Date(ctx.now().getTime() - 10 * DAY_MS).toISOString()

  for (const [index, [titles, price, draw]] of range.products.entries()) {
    const title = inFourLanguages(titles)
    const image_ids = await addPictures(ctx, {
      title,
      scene: range.scene,
      svg: draw(),
      withCloseUp: index < 2,
    })
    const sku = `${code.slice(0, 3).toUpperCase()}-${position + 1}${String(index + 1).padStart(2, '0')}`
    const offer = (surcharge: number) => ({
      price: price + surcharge,
      ...(index === 2 &&
        position < 2 && { sale_price: Math.floor((price + surcharge) * 0.8), sale_starts_at: saleStart }),
      stock: index === 5 && position === 0 ? 0 : index === 3 ? 7 : random.between(25, 70),
    })
    // Spread over the weeks before the first order, with the ranges taking turns.
    const added = new Date(ctx.now().getTime() - (100 + index * 5 + position) * DAY_MS)
    await createProduct(
      { ...ctx, now: () => added },
      {
        ...offer(0),
        ...measureOf(range),
        sku,
        brand,
        manufacturer: {
          name: brand,
          address: '12, rue des Tanneurs\nL-6491 Echternach',
          contact: ctx.store.contactEmail,
        },
        title: title[defaultLanguage],
        translations: Object.fromEntries(
          LANGUAGES.map((code) => [code, { title: title[code], description: description[code] }]),
        ),
        variants: combinations(range).map(({ options, surcharge }) => ({
          ...offer(surcharge),
          ...measureOf(range, options),
          options,
        })),
        tax_class: range.taxClass,
        is_featured: index < (range.featured ?? 1),
        image_ids,
        category_ids: [categoryId],
      },
    )
  }
}

export default {
  async store(ctx) {
    for (const [position, range] of (RANGES[ctx.store.code] ?? []).entries())
      await addRange(ctx, range, position)
  },
} satisfies DemoSeed
