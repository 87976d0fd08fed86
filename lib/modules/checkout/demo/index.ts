import type { StoreContext } from '@/lib/kernel/context'
import { type DemoSeed, type Random, seededRandom } from '@/lib/kernel/demo'
import { addToCart } from '@/lib/modules/cart'
import { listProducts } from '@/lib/modules/catalog'
import { listCustomers } from '@/lib/modules/customers'
import {
  cancelOrder,
  completeOrder,
  type OrderView,
  recordPayment,
  refundOrder,
  shipOrder,
  withdraw,
} from '@/lib/modules/orders'
import { shippingOptions } from '@/lib/modules/shipping'
import { placeOrder } from '../services/place-order'

const DAYS = 92
const HOUR_MS = 3_600_000
const EVERYTHING = { skip: 0, limit: 100, sort: 'created_at' }

const PLACES = [
  { street: '18, rue des Lilas', postal_code: '1924', city: 'Luxembourg', country: 'LU' },
  { street: '7, Am Duerf', postal_code: '9160', city: 'Ettelbruck', country: 'LU' },
  { street: '42, rue du Parc', postal_code: '3542', city: 'Dudelange', country: 'LU' },
  { street: 'Gartenweg 11', postal_code: '54290', city: 'Trier', country: 'DE' },
  { street: '5, rue des Tilleuls', postal_code: '57000', city: 'Metz', country: 'FR' },
]

const GUESTS = ['Nora Peters', 'Yves Simon', 'Lena Becker', 'Hugo Martins', 'Julie Kremer'].map((name) => {
  const [first_name = '', last_name = ''] = name.split(' ')
  return { id: 0, first_name, last_name, email: `${first_name}.${last_name}@example.org`.toLowerCase() }
})

const isNight = (time: Date, timeZone: string) =>
  Number(time.toLocaleTimeString('en-GB', { hour: '2-digit', hourCycle: 'h23', timeZone })) < 7

const isRecent = (order: OrderView) => Date.now() - Date.parse(order.created_at) < 190 * HOUR_MS

type Step = [hours: number, step: (ctx: StoreContext) => Promise<unknown>]

/** What becomes of an order, by hours since it was placed. */
function fateOf(order: OrderView, random: Random): Step[] {
  const { id, items, customer_name: name, order_number, email } = order
  const luck = random.next()
  if (luck < 0.05) return [[70, (then) => cancelOrder(then, id)]]
  const pay: Step = [random.between(8, 40), (then) => recordPayment(then, id)]
  if (!order.needs_shipping) return [pay]
  const parcel = order.is_pickup
    ? {}
    : { carrier: 'POST', tracking_number: `CP${random.between(1e8, 1e9 - 1)}LU` }
  const steps: Step[] = [
    pay,
    [75, (then) => shipOrder(then, id, parcel)],
    [200, (then) => completeOrder(then, id)],
  ]
  const back = items.slice(0, 1).map((item) => ({ order_item_id: item.id, quantity: 1 }))
  if (luck > 0.92) steps.push([260, (then) => refundOrder(then, id, { items: back, restock: true })])
  return [
    ...steps,
    ...(luck > 0.8 && isRecent(order)
      ? [[80, (then) => withdraw(then, { name, order_number, email, confirm: true })] satisfies Step]
      : []),
  ]
}

/** Three months of slowly growing sales, placed through the same services as real ones. */
export default {
  async activity(ctx) {
    const later: { at: Date; step: Step[1] }[] = []
    const random = seededRandom(ctx.store.code)
    const buyers = [...(await listCustomers(ctx, EVERYTHING)).customers, ...GUESTS]
    const { products } = await listProducts(ctx, EVERYTHING)
    const shelf = products.flatMap(({ id, variants }) =>
      variants.map((variant) => ({
        product_id: id,
        variant_id: variant.id,
        left: variant.available_inventory,
      })),
    )

    for (
      let hoursAgo = DAYS * 24;
      hoursAgo > 0;
      hoursAgo -= random.between(2, 21 + Math.round(hoursAgo / 56))
    ) {
      const at = new Date(ctx.now().getTime() - hoursAgo * HOUR_MS - random.between(0, 59) * 60_000)
      if (isNight(at, ctx.store.timeZone)) continue
      const buyer = random.pick(buyers)
      const { id, email, first_name, last_name } = buyer
      const actor = {
        kind: 'customer',
        id,
        email,
        name: `${first_name} ${last_name}`,
        sessionId: '',
        language: null,
      } as const
      const shopper: StoreContext = { ...ctx, now: () => at, actor: id ? actor : { kind: 'anonymous' } }

      const session_id = crypto.randomUUID()
      for (let lines = random.between(1, 3); lines > 0; lines--) {
        const item = random.pick(shelf.filter(({ left }) => left > 3))
        const quantity = random.next() < 0.75 ? 1 : 2
        item.left -= quantity
        await addToCart(shopper, session_id, { ...item, quantity })
      }
      const place = PLACES[buyers.indexOf(buyer) % PLACES.length] ?? random.pick(PLACES)
      const isPickup = random.next() < 0.3
      const method = (await shippingOptions(ctx, { country: place.country, value: 0, grams: 0 })).find(
        ({ kind }) => (kind === 'pickup') === isPickup,
      )
      const order = await placeOrder(shopper, {
        session_id,
        email,
        shipping_address: { ...place, first_name, last_name },
        shipping_method_id: method?.id,
        voucher_code: random.next() < 0.12 ? 'MOIEN10' : null,
        save_address: true,
        payment_method: isPickup ? 'cash' : 'bank_transfer',
      })
      later.push(
        ...fateOf(order, random).map(([hours, step]) => ({
          at: new Date(at.getTime() + hours * HOUR_MS),
          step,
        })),
      )
    }
    // In the order of time, so that invoice numbers rise with their dates.
    for (const { at, step } of later.toSorted((a, b) => a.at.getTime() - b.at.getTime()))
      if (at < ctx.now()) await step({ ...ctx, now: () => at })
  },
} satisfies DemoSeed
