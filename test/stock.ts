import { ok } from './client'
import { openStore } from './factories'

/** A store with one product, and short ways to change and read its stock. */
export async function stocked(stock, settings = {}) {
  const shop = await openStore(settings)
  const product = await shop.addProduct({ title: 'Mug', stock })
  const change = (step, quantity, location = 'main') =>
    shop.owner.post(`/inventory/${step}`, { product_id: product.id, location, quantity })
  const transfer = (quantity, from_location, to_location, reason?) =>
    shop.owner.post('/inventory/transfer', {
      product_id: product.id,
      from_location,
      to_location,
      quantity,
      reason,
    })
  const levels = async () =>
    (await shop.stockOf(product)).locations.map(
      (level) => `${level.location} ${level.quantity}/${level.reserved_quantity}`,
    )
  const history = async (query = '') => (await ok(shop.owner.get(`/inventory/movements?${query}`))).movements
  return { ...shop, product, change, transfer, levels, history }
}
