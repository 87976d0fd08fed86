export { type ImageView, imageShape, presentImage, type StoredImage } from './images'
export { mediaImages } from './schema'
export { addImage } from './services/add-image'
export { saveTheme } from './services/themes'
