select shown_in_shops(name) from unnest(array[
  'products', 'product_translations', 'product_variants', 'product_images', 'former_product_slugs',
  'categories', 'product_categories'
]) as name;
