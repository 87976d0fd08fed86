import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ok, outcome } from '@/test/client'
import { buy, fillCart, openStore } from '@/test/factories'
import { stockLevels, stockMovements, stockReservations } from '../schema'

const PRODUCTS = [0, 1, 2]
const product = fc.constantFrom(...PRODUCTS)
const location = fc.constantFrom('MAIN', 'ATTIC', 'CELLAR')
const quantity = fc.integer({ min: 1, max: 6 })
const signed = fc.integer({ min: -6, max: 6 })
const someOf = (line, selector) => fc.uniqueArray(line, { minLength: 1, maxLength: 3, selector })
const step = (kind, fields) => fc.record({ kind: fc.constantFrom(...kind.split(' ')), ...fields })

const anyStep = fc.oneof(
  step('set reserve release fulfill', { product, location, quantity }),
  step('adjust', { product, location, quantity: signed }),
  step('transfer', { product, quantity, ends: fc.uniqueArray(location, { minLength: 2, maxLength: 2 }) }),
  step('bulk', {
    lines: someOf(
      fc.record({ product, location, quantity: signed }),
      (line) => `${line.product} ${line.location}`,
    ),
  }),
  step('order order-and-ship order-and-cancel', {
    lines: someOf(fc.record({ product, quantity }), (line) => line.product),
  }),
  step('ship cancel remove', { product }),
)

/** A deadlock answers 409, and a broken constraint 500: neither is among these. */
const EXPECTED = /^(20[01]|400 \w+|404 INVENTORY_NOT_FOUND)$/

const total = (rows, amount) => rows.reduce((sum, row) => sum + amount(row), 0)

async function openShelf() {
  const shop = await openStore()
  const products = await Promise.all(PRODUCTS.map(() => shop.addProduct({ stock: 20 })))
  const { owner } = shop
  const named = ({ product, ...rest }) => ({ product_id: products[product].id, ...rest })

  /** Does what must come first, and answers the call that races with the others. */
  async function prepare({ kind, lines, ends, ...target }) {
    if (kind === 'bulk') return () => owner.post('/inventory/bulk-adjust', { adjustments: lines.map(named) })
    if (kind === 'transfer')
      return () =>
        owner.post('/inventory/transfer', { ...named(target), from_location: ends[0], to_location: ends[1] })
    if (kind === 'remove') {
      const { id } = (await shop.stockOf(products[target.product])).locations.at(-1)
      return () => owner.delete(`/inventory/${id}`)
    }
    if (kind === 'ship' || kind === 'cancel') {
      const order = await buy(shop.guest(), [products[target.product], 2])
      return () => owner.post(`/orders/${order.id}/${kind}`)
    }
    if (!lines) return () => owner.post(`/inventory/${kind}`, named(target))

    const cart = await fillCart(shop.guest(), ...lines.map((line) => [products[line.product], line.quantity]))
    return async () => {
      const [placed, next] = [await shop.guest().post('/checkout', cart), kind.split('-and-')[1]]
      return next && placed.status === 201 ? owner.post(`/orders/${placed.body.id}/${next}`) : placed
    }
  }

  async function topUp() {
    const stock = await Promise.all(products.map(shop.stockOf))
    const adjustments = stock.map(({ product_id, total_available }) => ({
      product_id,
      location: 'MAIN',
      quantity: Math.max(0, 20 - total_available),
    }))
    await ok(owner.post('/inventory/bulk-adjust', { adjustments }))
  }
  return { ctx: shop.ctx, prepare, topUp }
}

async function expectBooksToBalance({ db }) {
  const levels = await db.select().from(stockLevels)
  const reservations = await db.select().from(stockReservations)
  const replayed = new Map()
  for (const movement of await db.select().from(stockMovements).orderBy(stockMovements.id)) {
    const place = `${movement.itemId} ${movement.location}`
    expect([movement.quantityBefore, movement.reservedBefore]).toEqual(replayed.get(place) ?? [0, 0])
    expect(
      Math.min(movement.reservedAfter, movement.quantityAfter - movement.reservedAfter),
    ).toBeGreaterThanOrEqual(0)
    replayed.set(place, [movement.quantityAfter, movement.reservedAfter])
  }
  for (const { id, itemId, location, quantity, reserved } of levels) {
    expect(replayed.get(`${itemId} ${location}`)).toEqual([quantity, reserved])
    replayed.delete(`${itemId} ${location}`)
    const held = reservations.filter(({ levelId }) => levelId === id)
    expect(total(held, (reservation) => reservation.quantity)).toBe(reserved)
  }
  for (const removed of replayed.values()) expect(removed).toEqual([0, 0])
  expect(reservations.filter((reservation) => reservation.quantity <= 0)).toEqual([])
}

test('after any mix of concurrent changes and orders, the movements add up to the levels', async () => {
  const { ctx, prepare, topUp } = await openShelf()
  const outcomes = []
  const mixes = fc.array(anyStep, { minLength: 10, maxLength: 14 })

  await fc.assert(
    fc.asyncProperty(mixes, async (steps) => {
      await topUp()
      const calls = await Promise.all(steps.map(prepare))
      outcomes.push(...(await Promise.all(calls.map((call) => outcome(call())))))
      expect(outcomes.filter((answer) => !EXPECTED.test(answer))).toEqual([])
      await expectBooksToBalance(ctx)
    }),
    // Each mix starts from what the last one left, so a failing one cannot be shrunk.
    { seed: 20261221, numRuns: 8, endOnFailure: true },
  )
  expect(outcomes.filter((answer) => answer.startsWith('20')).length).toBeGreaterThan(outcomes.length / 2)
  expect(outcomes).toContain('400 INSUFFICIENT_STOCK')
}, 60_000)
