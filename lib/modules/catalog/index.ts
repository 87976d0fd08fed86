export { productNotFound } from './errors'
export { deletedSellable, findSellables, holdProducts, type Sellable } from './services/find-sellables'
export { listProducts } from './services/list-products'
export { createProduct } from './services/save-product'
