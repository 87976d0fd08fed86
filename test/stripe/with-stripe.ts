import { afterAll, afterEach, beforeAll } from 'vitest'
import { api } from '@/lib/api/app'
import { stripeConfig, stripeVariables } from '@/lib/modules/payments/config'
import { ok } from '../client'
import { fillCart, openStore, unique } from '../factories'
import { mailsTo } from '../mail'
import { withOwnDatabase } from '../own-database'
import { signed, startStripeStandIn } from './stand-in'

/** Gives a test file a stand-in for Stripe, and a database, so that no other file's worker runs its jobs. */
export function withStripe() {
  withOwnDatabase()
  const world = {
    stripe: undefined,
    send: async (event, ...signing) =>
      (await api.request('/api/v1/webhooks/stripe', signed(event, ...signing))).status,
    sessionAt: (url) => world.stripe.find(url.split('/').at(-1)),

    async connectedStore(settings = {}) {
      const shop = await openStore(settings)
      await ok(shop.owner.post('/payment-methods/stripe'))
      const account = world.stripe.find((await ok(shop.owner.get('/payment-methods/stripe'))).account_id)
      await world.send(world.stripe.onboard(account))
      return { ...shop, account }
    },

    /** An order of two at 9, waiting on Stripe's page. */
    async ordered(product = {}, settings = {}) {
      const shop = await world.connectedStore(settings)
      const [item, guest, email] = [
        await shop.addProduct({ price: 9, stock: 2, ...product }),
        shop.guest(),
        `${unique('buyer')}@example.com`,
      ]
      const cart = { ...(await fillCart(guest, [item, 2])), email, payment_method: 'stripe' }
      const order = await ok(guest.post('/checkout', cart, { 'x-language': 'en' }))
      return {
        ...shop,
        product: item,
        shopper: guest,
        cart,
        order,
        session: order.payment_url && world.sessionAt(order.payment_url),
        reload: () => ok(shop.owner.get(`/orders/${order.id}`)),
        payAgain: () => guest.post(`/orders/by-key/${order.access_key}/pay`),
        mails: async () => (await mailsTo(email)).map(({ template }) => template.split('.').at(-1)).reverse(),
        refunds: () => world.stripe.all(shop.account.id, 'refund'),
        papers: async () =>
          (await ok(shop.owner.get('/invoices?sort=created_at'))).invoices.map(
            ({ type, total }) => `${type} ${total}`,
          ),
        notices: async () =>
          (await ok(shop.owner.get('/notifications', { 'x-language': 'en' }))).notifications.map(
            ({ message }) => message,
          ),
      }
    },
  }

  let before: object
  beforeAll(async () => {
    world.stripe = await startStripeStandIn()
    before = { SECRET_KEY: undefined, ...stripeConfig() }
    Object.assign(stripeConfig(), stripeVariables.parse(world.stripe.variables))
  })
  afterEach(() => {
    Object.assign(world.stripe, { fault: undefined, refundStatus: 'succeeded', calls: [] })
    stripeConfig().TIMEOUT_MS = 10_000
  })
  afterAll(async () => {
    Object.assign(stripeConfig(), before)
    await world.stripe.close()
  })
  return world
}
