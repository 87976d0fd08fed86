import { type CsvOptions, csvFile } from '@/lib/documents/csv'
import { calendarDate } from '@/lib/i18n/formats'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { catalogExtent, productRecords } from '@/lib/modules/catalog'
import { imageUrl } from '@/lib/modules/cms'
import { DEFAULT_LOCATION, stockLevelsOf, stockLocations } from '@/lib/modules/inventory'
import type { Download } from '@/lib/operations/download'
import { publicAddresses } from '@/lib/routing/public-addresses'
import { categoryPaths } from './category-paths'
import { productColumns, type VariantRow } from './product-columns'

async function* variantRows(ctx: StoreContext): AsyncIterable<VariantRow[]> {
  for await (const products of productRecords(ctx)) {
    const rows = products.flatMap((product) => product.variants.map((variant) => ({ product, variant })))
    const levels = await stockLevelsOf(
      ctx,
      rows.map(({ variant }) => variant.id),
    )
    yield rows.map((row) => ({ ...row, stock: levels.get(row.variant.id) ?? {} }))
  }
}

/** The whole catalogue, a row for each variant, in the format that imports again without loss. */
export async function exportProducts(ctx: StoreContext, options: CsvOptions = {}): Promise<Download> {
  const [extent, locations, categories] = await Promise.all([
    catalogExtent(ctx),
    stockLocations(ctx),
    categoryPaths(ctx),
  ])
  const { defaultLanguage, currency, timeZone } = ctx.store
  const names = [...categories.values()].flat()
  const others = LANGUAGES.filter(
    (language) =>
      language !== defaultLanguage &&
      (extent.languages.includes(language) || names.some((name) => name[language])),
  )
  const { ofFile } = publicAddresses(ctx)
  const columns = productColumns({
    languages: [defaultLanguage, ...others],
    optionCount: extent.optionCount,
    locations: [...new Set([DEFAULT_LOCATION, ...locations])],
    categories,
    currency,
    addressOf: (image) => ofFile(imageUrl(image, 'original')),
  })
  return csvFile(`products-${calendarDate(ctx.now(), timeZone)}.csv`, variantRows(ctx), columns, options)
}
