import { ok } from '../../client'

export default async ({ owner, product }) => ({
  pathValues: { '/categories': (await ok(owner.post('/categories', { name: 'victim' }))).id },
  extras: {
    adminCreateProduct: { price: 1 },
    adminChangeProducts: { ids: [product.id] },
    storeChangeProducts: { ids: [product.id] },
  },
})
