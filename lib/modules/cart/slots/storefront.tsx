import { headerActions, productPurchase } from '@/lib/modules/contracts'
import { AddToCart } from '../components/add-to-cart'
import { CartDrawer } from '../components/cart-drawer'
import { cartSetting } from '../components/cart-setting'

export default [
  headerActions.fill(async () => <CartDrawer {...(await cartSetting())} />, 30),
  productPurchase.fill((props) => <AddToCart {...props} />),
]
