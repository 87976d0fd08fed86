export default async ({ store, product }) => {
  const transfer = { from_location: 'MAIN', to_location: 'ATTIC' }
  const bulk = { adjustments: [{ product_id: product.id, location: 'MAIN', quantity: 1 }] }
  return {
    pathValues: { 'admin /inventory/stores': store.id, 'admin /inventory/products': product.id },
    samples: { low_stock_threshold: 3 },
    extras: {
      storeTransferStock: transfer,
      adminTransferStock: transfer,
      storeAdjustStockInBulk: bulk,
      adminAdjustStockInBulk: bulk,
    },
  }
}
