export {
  type ImageView,
  imageShape,
  imageUrl,
  presentImage,
  productImageUrl,
  type StoredImage,
} from './images'
export { mediaImages } from './schema'
export { addImage } from './services/add-image'
export type { LibraryImage } from './shapes'
