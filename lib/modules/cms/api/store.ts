import { byId, confirmation } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { imageConfig } from '../config'
import { deleteImage as remove } from '../services/delete-image'
import * as library from '../services/library'
import { uploadImage as upload } from '../services/upload-image'
import { altInput, imageList, imageQuery, libraryImageShape, uploadInput, uploadReply } from '../shapes'

export * from './store-theme'

const operation = operationsOf('cms', 'store')

export const uploadImage = operation({
  route: 'POST /images/upload',
  summary: 'Upload a picture, and optionally add it to a product',
  permission: 'media.manage',
  audit: 'image.uploaded',
  outsideTransaction: true,
  uploadLimitMb: () => imageConfig().MAX_SIZE_MB,
  input: uploadInput,
  output: uploadReply,
  handler: upload,
})

export const listImages = operation({
  route: 'GET /images',
  summary: 'The media library, searched by file name and alt text',
  permission: 'media.manage',
  input: imageQuery,
  output: imageList,
  handler: library.listImages,
})

export const getImage = operation({
  route: 'GET /images/{id}',
  summary: 'A picture with its sizes and alt texts',
  permission: 'media.manage',
  input: byId(),
  output: libraryImageShape,
  handler: library.getImage,
})

export const updateImage = operation({
  route: 'PUT /images/{id}',
  summary: 'Change a picture’s alt texts',
  permission: 'media.manage',
  audit: 'image.updated',
  snapshot: library.imageSnapshot,
  input: altInput,
  output: libraryImageShape,
  handler: library.setAltTexts,
})

export const deleteImage = operation({
  route: 'DELETE /images/{id}',
  summary: 'Delete a picture, and take it off everything that shows it',
  permission: 'media.delete',
  audit: 'image.deleted',
  snapshot: library.imageSnapshot,
  input: byId(),
  output: confirmation(),
  handler: remove,
})

export * from './store-pages'
