import { expect, test } from 'vitest'
import { ok, problems } from '@/test/client'
import { openStore } from '@/test/factories'

/** Sends a product back whole, as `edit` leaves it. */
async function sendBack(edit, values = {}) {
  const shop = await openStore()
  const product = await shop.addProduct({ title: 'Mug', sku: 'MUG', sale_price: 8, ...values })
  edit(product)
  return shop.owner.put(`/products/${product.id}`, product)
}

const TWO = {
  variants: [
    { price: 14, stock: 1 },
    { price: 12, stock: 1 },
  ],
}

test('an edit at the top counts', async () => {
  const edits = { title: 'Cup', price: 20, sale_price: null, sku: 'CUP', weight_grams: 300 }
  expect(await ok(sendBack((product) => Object.assign(product, edits)))).toMatchObject({
    translations: { fr: { title: 'Cup' } },
    variants: [{ price: 20, sale_price: null, sku: 'CUP', weight_grams: 300 }],
  })
})

test('an edit in a variant or a translation counts', async () => {
  const edit = ({ variants, translations }) => {
    variants[1].price = 9
    translations.fr.title = 'Tasse'
  }
  expect(await ok(sendBack(edit, TWO))).toMatchObject({
    title: 'Tasse',
    variants: [{ price: 14 }, { price: 9 }],
  })
})

test('edits that disagree are refused', async () => {
  const bothPrices = (product) => {
    product.price = 20
    product.variants[0].price = 30
  }
  const bothTitles = (product) => {
    product.title = 'Cup'
    product.translations.fr.title = 'Tasse'
  }
  expect(await problems(sendBack(bothPrices))).toEqual({ price: 'contradicted' })
  expect(await problems(sendBack(bothTitles))).toEqual({ title: 'contradicted' })
  expect(await problems(sendBack((product) => Object.assign(product, { price: 20 }), TWO))).toEqual({
    price: 'per_variant',
  })
})
