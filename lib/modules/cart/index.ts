export { cartSession, sessionId } from './cart-session'
export { addToCart } from './services/change-cart'
export { type Cart, type CartLine, checkQuantity, emptyOrderedCart, loadCart } from './services/load-cart'
export { addLines } from './services/merge-carts'
