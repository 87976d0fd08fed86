import { toLocalTime } from '@/lib/i18n/local-time'
import type { ManagedProductView, Texts } from '../shapes'
import type { CatalogSetup } from './catalog-setup'

// Between a product as the API has it, and as its form holds it.

type Variant = ManagedProductView['variants'][number]

const textValues = (texts?: Texts) => ({
  title: texts?.title ?? '',
  description_html: texts?.description_html ?? '',
  seo_title: texts?.seo_title ?? '',
  seo_description: texts?.seo_description ?? '',
  safety_warnings: texts?.safety_warnings ?? '',
})

const partyValues = (party?: ManagedProductView['manufacturer']) => ({
  name: party?.name ?? '',
  address: party?.address ?? '',
  contact: party?.contact ?? '',
})

function variantValues(variant: Variant | undefined, names: string[], timeZone: string) {
  const local = (time?: string | null) => (time ? toLocalTime(time, timeZone) : '')
  return {
    id: variant?.id,
    values: names.map((name) => variant?.options[name] ?? ''),
    sku: variant?.sku ?? '',
    gtin: variant?.gtin ?? '',
    price: variant?.price ?? null,
    sale_price: variant?.sale_price ?? null,
    sale_starts_at: local(variant?.sale_starts_at),
    sale_ends_at: local(variant?.sale_ends_at),
    weight_grams: variant?.weight_grams ?? null,
    measure_amount: variant?.measure_amount ?? null,
    measure_unit: variant?.measure_unit ?? ('' as const),
    image_id: variant?.image_id ?? null,
    stock: null as number | null,
  }
}

export function toValues(
  product: ManagedProductView | undefined,
  { languages: [, ...others], timeZone }: CatalogSetup,
) {
  const names = [...new Set(product?.variants.flatMap(({ options }) => Object.keys(options)))]
  return {
    ...textValues(product),
    translations: Object.fromEntries(
      others.map((language) => [language, textValues(product?.translations[language])]),
    ),
    option_names: names,
    variants: (product?.variants ?? [undefined]).map((variant) => variantValues(variant, names, timeZone)),
    version: product?.version ?? 0,
    slug: product?.slug,
    brand: product?.brand ?? '',
    tags: product?.tags.join(', ') ?? '',
    condition: product?.condition ?? 'new',
    tax_class: product?.tax_class ?? 'standard',
    min_quantity: product?.min_quantity ?? 1,
    max_quantity: product?.max_quantity ?? null,
    is_active: product?.is_active ?? true,
    is_featured: product?.is_featured ?? false,
    is_digital: product?.is_digital ?? false,
    manufacturer: partyValues(product?.manufacturer),
    responsible_person: partyValues(product?.responsible_person),
    image_ids: product?.images.map((image) => image.id) ?? [],
    pictures: product?.images.map(({ id, thumbnails }) => ({ id, url: thumbnails.small })) ?? [],
    category_ids: product?.category_ids ?? [],
  }
}

export type ProductValues = ReturnType<typeof toValues>
export type VariantValues = ProductValues['variants'][number]

export const toInput = ({ option_names, variants, tags, pictures, ...product }: ProductValues) => ({
  ...product,
  tags: tags.split(',').flatMap((tag) => tag.trim() || []),
  variants: variants.map(({ values, ...variant }) => ({
    ...variant,
    // An empty price goes as it is, for the server to refuse at its field.
    price: variant.price as number,
    sale_starts_at: variant.sale_starts_at || null,
    sale_ends_at: variant.sale_ends_at || null,
    measure_unit: variant.measure_unit || null,
    image_id: product.image_ids.find((id) => id === variant.image_id) ?? null,
    options: Object.fromEntries(
      option_names.flatMap((name, option) => (values[option] ? [[name, values[option]]] : [])),
    ),
  })),
})
