import { vocabulary } from './vocabulary'

// Only what differs from the general vocabulary, which is asked next.

export const SHOPIFY_HEADERS = vocabulary({
  description_html: 'body html',
  categories: 'type, custom product type, product type',
  fallback_category: 'product category, standardized product type, standard product type, category',
  is_active: 'status, published, published on online store',
  compare_at_price: 'variant compare at price',
  stock: 'variant inventory qty',
  'weight:g': 'variant grams, weight value grams',
  gtin: 'variant barcode, variant barcodes, barcode, barcodes',
  requires_shipping: 'variant requires shipping',
  measure_amount: 'unit price total measure',
  measure_unit: 'unit price total measure unit',
  condition: 'google shopping / condition',
  image_position: 'image position',
  weight_unit: 'variant weight unit',
})

export const WOOCOMMERCE_HEADERS = vocabulary({
  row_type: 'type, typ, tipo',
  parent: 'parent, übergeordnetes produkt, übergeordnet, hoofd, superior, genitore',
  gtin: `gtin upc ean or isbn, gtin upc ean ou isbn, gtin upc ean oder isbn, gtin upc ean of isbn, gtin upc ean o isbn,
    meta: _ts_gtin, meta: _wpm_gtin_code, meta: _alg_ean`,
  price: 'reguliere prijs, normale prijs',
  sale_starts_at: 'date sale price starts, date de début de promo, datum an dem angebotspreis beginnt',
  sale_ends_at: 'date sale price ends, date de fin de promo, datum an dem angebotspreis endet',
  seo_title: 'meta: _yoast_wpseo_title, meta: rank_math_title',
  seo_description: 'meta: _yoast_wpseo_metadesc, meta: rank_math_description',
  measure_amount: 'produkteinheit',
  measure_unit: 'einheit',
})

export const GOOGLE_HEADERS = vocabulary({
  sku: 'id, offer id, identifiant',
  description: 'description, long description, summary, content',
  images:
    'image link, additional image link, additional image links, lien image, lien image supplémentaire, zusätzlicher bildlink',
  categories: 'product type, type de produit, produkttyp',
  stock: 'quantity, quantity to sell on facebook, sell on google quantity',
  weight: 'shipping weight, product weight',
  option: 'color, colour, size, material, pattern, gender, age group',
  ignored: 'status, published, updated, category',
})
