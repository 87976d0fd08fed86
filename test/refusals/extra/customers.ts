import { ok } from '../../client'

export default async ({ owner, addProduct, ids, rightful: { storefront: customer } }) => {
  const rules = [{ field: 'tag', operator: 'is', value: 'victim' }]
  await ok(owner.put(`/customers/${ids.customer_id}`, { tags: ['victim'] }))
  // Anyone may favour a product that is on sale. One that no longer is belongs only in the lists that have it.
  const favorite = await addProduct({ title: 'victim' })
  await ok(customer.post('/favorites', { product_id: favorite.id }))
  await ok(owner.put(`/products/${favorite.id}`, { is_active: false }))
  return {
    pathValues: {
      '/customers': ids.customer_id,
      '/customers/{id}/notes': (
        await ok(owner.post(`/customers/${ids.customer_id}/notes`, { note: 'victim' }))
      ).id,
      '/customers/segments': (await ok(owner.post('/customers/segments', { name: 'victim', rules }))).id,
      '/favorites': favorite.id,
    },
    ids: { customer_ids: [ids.customer_id] },
    extras: {
      storeCreateSegment: { rules },
      storePreviewSegment: { rules },
      storeRecordCustomerConsent: { note: 'fresh' },
      storeTagCustomers: { add: ['fresh'] },
      storefrontAddFavorite: { product_id: favorite.id },
    },
  }
}
