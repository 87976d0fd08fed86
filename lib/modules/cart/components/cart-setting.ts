import { providersOf } from '@/lib/kernel/providers'
import { checkoutPath } from '@/lib/modules/contracts'
import { shop } from '@/lib/next/read'
import type { CartSetting } from './cart-contents'

export async function cartSetting(): Promise<CartSetting> {
  const { ctx } = await shop()
  return { checkoutPath: providersOf(ctx, checkoutPath)[0], pricesIncludeTax: ctx.store.pricesIncludeTax }
}
