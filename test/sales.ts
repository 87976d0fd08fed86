import { ok } from './client'
import { ADDRESS, fillCart, openStore, unique } from './factories'
import { mailsTo } from './mail'

export const IN_ENGLISH = { 'x-language': 'en' }

export const BANK = { enabled: true, account_holder: 'Weis & Töchter', iban: 'LU280019400644750000' }

/** A store with its seller's details, which also delivers anywhere. */
export async function tradingStore(settings = {}, price = 0) {
  const shop = await openStore(settings)
  await ok(shop.owner.put('/tax', { vat_number: 'LU12345678' }))
  await ok(
    shop.owner.put('/invoices/settings', {
      legal_name: 'Weis SARL',
      street: '2, rue Basse',
      postal_code: '1718',
      city: 'Luxembourg',
    }),
  )
  const delivery = await ok(shop.owner.post('/shipping/methods', { name: 'Post', price }))
  const to = (country, more = {}) => ({
    shipping_address: { ...ADDRESS, country, ...more },
    shipping_method_id: delivery.id,
  })
  return { ...shop, delivery, to }
}

/** Orders new products from `[values, quantity]` pairs, and answers short ways to handle that order. */
export async function sell(shop, wanted, changes = {}) {
  const lines = []
  for (const [values, quantity] of wanted)
    lines.push([await shop.addProduct({ stock: 20, ...values }), quantity])
  const [guest, email] = [shop.guest().with(IN_ENGLISH), `${unique('buyer')}@example.com`]
  const order = await ok(guest.post('/checkout', { ...(await fillCart(guest, ...lines)), email, ...changes }))
  const step = (name, body?) => shop.owner.post(`/orders/${order.id}/${name}`, body)
  const units = (...quantities) =>
    quantities.flatMap((quantity, at) => (quantity ? { order_item_id: order.items[at].id, quantity } : []))
  return {
    order,
    guest,
    step,
    units,
    products: lines.map(([product]) => product),
    link: `/orders/by-key/${order.access_key}`,
    reload: () => ok(shop.owner.get(`/orders/${order.id}`)),
    refund: async (...quantities) => (await ok(step('refunds', { items: units(...quantities) }))).amount,
    invoices: async () =>
      (await ok(shop.owner.get(`/invoices?order_id=${order.id}&sort=created_at`))).invoices,
    mails: async () => (await mailsTo(order.email)).reverse(),
    async stock(at = 0) {
      const { total_quantity, total_reserved } = await shop.stockOf(lines[at][0])
      return `${total_quantity}/${total_reserved}`
    },
  }
}
