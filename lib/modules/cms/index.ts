export { imageConfig } from './config'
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
export { findServedImage, readImageAddress } from './services/own-image'
export type { LibraryImage } from './shapes'
