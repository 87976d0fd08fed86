import type postgres from 'postgres'

const SYLLABLES = 'ba ce di fo gu ka lé mi no pu ra se ti vo zu bri cla dro fle gro'.split(' ')

/** One of 8,000 made-up words, accents included. */
export const word = (index: number) =>
  [index, index / 20, index / 400].map((digit) => SYLLABLES[Math.floor(digit) % 20]).join('')

export const WORDS = 8000
export const BRANDS = 300
export const ROOTS = 10
export const CATEGORIES = 110

/** Each is in one title of twenty. */
export const KINDS = (
  'théière assiette lampe coussin carafe tabouret miroir panier nappe bougie ' +
  'plateau couverture horloge saladier étagère corbeille tablier cafetière tapis fauteuil'
).split(' ')

/** Each is in one title of twelve. */
export const MATERIALS =
  'céramique chêne laiton verre coton laine marbre cuivre osier porcelaine acier noyer'.split(' ')

export const sku = (product: number) => `BX${100_000 + product}`

export const gtin = (product: number) => String(4_000_000_000_000 + product * 37)

/**
 * Fills an empty store in one transaction. Products are numbered from 1.
 * One in twenty is a draft, one in four also has a German text, one in five has three sizes, one in ten a
 * sale with dates, and one in seven is sold out.
 */
export async function loadCatalog(sql: postgres.Sql, storeId: number, count: number): Promise<void> {
  const list = (values: string[]) => `('{${values.join()}}'::text[])`
  const pick = (values: string[], salt: number) =>
    `${list(values)}[1 + (hashint8extended(n, ${salt}) & 65535) % ${values.length}]`
  // Cubing skews the choice as in real text: the commonest word is in most descriptions, most words are rare.
  const made = (salt: number, skew: number) =>
    `words[1 + floor(${WORDS} * ((hashint8extended(n, ${salt}) & 1048575) / 1048576::float8) ^ ${skew})::int]`
  const text = (salt: number, length: number) =>
    `concat_ws(' ', ${Array.from({ length }, (_, index) => made(salt + index, 3))})`
  // As separate values, since an element of a text array is found by walking it.
  const vocabulary = `(select '{${Array.from({ length: WORDS }, (_, index) => word(index))}}'::name[] as words) w`
  const numbers = `generate_series(1, ${count}::bigint) n`

  await sql.begin(async (transaction) => {
    await transaction.unsafe(`
      select set_config('stoa.store_id', '${storeId}', true);
      -- Checking the foreign keys row by row would take as long as all the rest.
      set local session_replication_role = replica;
      insert into categories (id, parent_id, slug, name)
        select n, case when n > ${ROOTS} then 1 + n % ${ROOTS} end, 'category-' || n, jsonb_build_object('fr', 'Rayon ' || n)
        from generate_series(1, ${CATEGORIES}) n;
      insert into products (id, slug, brand, option_names, is_active, is_featured, created_at)
        select n, 'product-' || n, 'Maison' || n % ${BRANDS}, case when n % 5 = 0 then '{Taille}' else '{}' end::text[],
          n % 20 <> 3, n % 100 = 1, now() - (${count} - n) * interval '1 minute'
        from ${numbers};
      
      insert into product_translations (product_id, language, title, description)
        select n, 'fr', concat_ws(' ', initcap(${pick(KINDS, 1)}), ${made(2, 1)}, 'en', ${pick(MATERIALS, 3)}), ${text(10, 20)}
        from ${numbers}, ${vocabulary}
        union all
        select n, 'de', concat_ws(' ', ${made(4, 1)}, ${made(2, 1)}), ${text(40, 20)}
        from ${numbers}, ${vocabulary} where n % 4 = 0;
      insert into product_variants
        (product_id, position, sku, gtin, option_values, price, sale_price, sale_starts_at, sale_ends_at)
        select n, size, 'BX' || 100000 + n || case when size > 0 then '-' || size else '' end,
          case when size = 0 then 4000000000000 + n * 37 end,
          case when n % 5 = 0 then array[('{S,M,L}'::text[])[size + 1]] else '{}' end,
          500 + n * 7919 % 30000 + size * 100, case when n % 10 = 1 then 400 + n * 7919 % 30000 / 2 end,
          case when n % 10 = 1 then current_date - 3 + (n % 7)::int end, case when n % 10 = 1 then current_date + 10 end
        from ${numbers}, generate_series(0, case when n % 5 = 0 then 2 else 0 end) size;
      insert into product_categories (product_id, category_id)
        select n, ${ROOTS} + 1 + (hashint8extended(n, 5) & 65535) % ${CATEGORIES - ROOTS} from ${numbers};
      insert into stock_items (id, product_id, variant_id, sku, label, is_tracked)
        select id, product_id, id, sku, sku, true from product_variants;
      
      insert into stock_levels (item_id, location, quantity) select id, 'MAIN', product_id % 7 from stock_items;
      -- That switched the triggers off too, so this does their part; the commit then indexes as it always does.
      analyze stock_items, stock_levels, products, product_translations, product_variants, product_categories;
      set local session_replication_role = origin;
      insert into product_changes select store_id, array_agg(id) from products group by store_id;
    `)
  })
  // What autovacuum would do within a minute or so.
  await sql`vacuum analyze`
}
