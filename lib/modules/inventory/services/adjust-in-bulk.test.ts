import { expect, test } from 'vitest'
import { ok, outcome, problems } from '@/test/client'
import { countQueries } from '@/test/factories'
import { stocked } from '@/test/stock'

const line = (product, quantity, location = 'main') => ({ product_id: product.id, location, quantity })

async function withTwo() {
  const shop = await stocked(10)
  const adjust = (...adjustments) =>
    shop.owner.post('/inventory/bulk-adjust', { adjustments, reason: 'Delivery' })
  return { ...shop, adjust, other: await shop.addProduct({ stock: undefined }) }
}

test('every line is made, with the one reason, in as many queries as a single line', async () => {
  const { adjust, product, other, levels, history } = await withTwo()
  const forThree = await countQueries(() =>
    ok(adjust(line(product, -2), line(product, 3, 'attic'), line(other, 7))),
  )
  expect(await levels()).toEqual(['MAIN 8/0', 'ATTIC 3/0'])
  expect(await history(`product_id=${other.id}`)).toMatchObject([{ quantity_after: 7, reason: 'Delivery' }])
  expect(await countQueries(() => ok(adjust(line(product, 1))))).toBe(forThree)
})

test('one bad line undoes all', async () => {
  const { adjust, product, other, levels, history } = await withTwo()
  const good = line(product, 5, 'attic')
  expect((await adjust(good, line(other, -1))).body).toMatchObject({
    error_code: 'INSUFFICIENT_STOCK',
    details: { product_id: other.id },
  })
  expect(await outcome(adjust(good, line((await stocked(1)).product, 1)))).toBe('404 PRODUCT_NOT_FOUND')
  expect(await problems(adjust(good, line(product, 1, 'Attic')))).toEqual({
    'adjustments.1.location': 'repeated',
  })
  expect(await problems(adjust(good, line(product, 1e9)))).toEqual({ 'adjustments.1.quantity': 'too_big' })
  expect(await levels()).toEqual(['MAIN 10/0'])
  expect(await history()).toHaveLength(1)
})
