import { providersOf } from '@/lib/kernel/providers'
import { checkoutPath, headerActions, productPurchase } from '@/lib/modules/contracts'
import { shop } from '@/lib/next/read'
import { AddToCart } from '../components/add-to-cart'
import { CartDrawer } from '../components/cart-drawer'

export default [
  headerActions.fill(
    async () => <CartDrawer checkoutPath={providersOf((await shop()).ctx, checkoutPath)[0]} />,
    30,
  ),
  productPurchase.fill((props) => <AddToCart {...props} />),
]
