import { ok } from '../../client'
import { ADDRESS, fillCart, uploadForm } from '../../factories'
import { BANK } from '../../sales'

export default async ({ owner, product, rightful: { storefront: customer, admin } }) => {
  await ok(owner.put('/payment-methods', { bank_transfer: BANK }))
  const placed = await ok(
    customer.post('/orders', {
      ...(await fillCart(customer, [product, 2])),
      payment_method: 'bank_transfer',
    }),
  )
  const step = (name, body?) => ok(owner.post(`/orders/${placed.id}/${name}`, body))
  const items = [{ order_item_id: placed.items[0].id, quantity: 1 }]
  await ok(customer.post(`/orders/by-key/${placed.access_key}/proofs`, uploadForm('%PDF-victim')))
  await step('payments')
  await step('ship')
  await step('refunds', { amount: 1 })
  const order = await step('returns', { items })

  const rate = { country: 'NO', tax_class: 'standard', valid_from: '2023-01-01', rate: 25 }
  const zone = await ok(owner.post('/shipping/zones', { name: 'victim', countries: ['LU'] }))
  return {
    pathValues: {
      '/addresses': (await ok(customer.post('/addresses', { ...ADDRESS, company: 'victim' }))).id,
      '/invoices': (await ok(owner.get('/invoices'))).invoices[0].id,
      '/orders': order.id,
      '/orders/{id}/proofs': order.proofs[0].id,
      '/orders/{id}/returns': order.returns[0].id,
      '/orders/{id}/transfers': order.transfers[0].id,
      '/product-files': (await ok(owner.post(`/products/${product.id}/files`, uploadForm('victim')))).id,
      '/shipping/methods': (
        await ok(owner.post('/shipping/methods', { name: 'victim', price: 5, zone_id: zone.id }))
      ).id,
      '/shipping/zones': zone.id,
      '/vouchers': (await ok(owner.post('/vouchers', { code: 'victim', type: 'free_shipping' }))).id,
      'admin /tax/rates': (await ok(admin.post('/tax/rates', rate))).id,
      'store /tax/rates': (await ok(owner.post('/tax/rates', rate))).id,
    },
    samples: { country: 'LU', countries: ['LU'], valid_from: '2030-01-01' },
    extras: {
      storeCreateShippingMethod: { name: 'fresh', price: 1 },
      storeCreateVoucher: { value: 5 },
      storeOpenReturn: { items },
      storeQuoteRefund: { amount: 1 },
      storeRefundOrder: { amount: 1 },
      storefrontCreateOrder: { shipping_address: ADDRESS },
    },
  }
}
