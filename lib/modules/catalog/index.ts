export { arrangePictures } from './bulk/arrange-pictures'
export { type CategoryTree, openCategoryTree } from './bulk/category-paths'
export {
  catalogExtent,
  findRecords,
  type ProductRecord,
  productRecords,
  skuOwners,
  slugOwners,
} from './bulk/product-records'
export {
  blankProduct,
  blankVariant,
  mainTitle,
  type ProductState,
  stateOf,
  type TextState,
  type VariantState,
} from './bulk/product-state'
export { saveStates } from './bulk/save-states'
export { productNotFound } from './errors'
export { CONDITIONS, MEASURE_UNITS, type Party } from './schema'
export { indexBacklog, indexLater, indexSomeBacklog } from './search/backlog'
export { deletedSellable, findSellables, holdProducts, type Sellable } from './services/find-sellables'
export { listProducts } from './services/list-products'
export { catalogNames, productsInCategories } from './services/look-up-by-id'
export { listManagedCategories } from './services/manage-categories'
export { variantTitle } from './services/present-product'
export { createProduct } from './services/save-product'
export type { ManagedCategory } from './shapes'
