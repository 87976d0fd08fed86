import { type DemoSeed, seededRandom } from '@/lib/kernel/demo'
import { listProducts } from '@/lib/modules/catalog'
import { listCustomers } from '@/lib/modules/customers'
import { addFavorite } from '../services/favorites'

const EVERYTHING = { skip: 0, limit: 100, sort: 'created_at' }

export default {
  async activity(ctx) {
    const random = seededRandom(`${ctx.store.code} favorites`)
    const { products } = await listProducts(ctx, EVERYTHING)
    const onSale = products.filter((product) => product.is_active)
    for (const [index, { id }] of (await listCustomers(ctx, EVERYTHING)).customers.entries()) {
      const count = index === 0 ? 5 : random.between(0, 3)
      for (let added = 0; added < count; added++) await addFavorite(ctx, id, random.pick(onSale).id)
    }
  },
} satisfies DemoSeed
