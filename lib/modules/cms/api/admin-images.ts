import { z } from 'zod'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { enterStore } from '@/lib/modules/tenancy'
import { byId, confirmation, id } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { imageConfig } from '../config'
import { deleteImage as remove } from '../services/delete-image'
import { imageTotals } from '../services/images-across-stores'
import * as library from '../services/library'
import { queueRegeneration } from '../services/regenerate-images'
import { uploadImage as upload } from '../services/upload-image'
import {
  altInput,
  imageList,
  imageQuery,
  imageTotalsShape,
  libraryImageShape,
  uploadInput,
  uploadReply,
} from '../shapes'

const operation = operationsOf('cms', 'admin')

const store = { store_id: id() }

const inStore =
  <Input, Output>(service: (ctx: StoreContext, input: Input) => Promise<Output>) =>
  async (ctx: Context, input: Input & { store_id: number }) =>
    service(await enterStore(ctx, input.store_id), input)

export const uploadImage = operation({
  route: 'POST /images/upload',
  summary: 'Upload a picture to a store, and optionally add it to a product',
  permission: 'images.manage',
  audit: 'image.uploaded',
  outsideTransaction: true,
  uploadLimitMb: () => imageConfig().MAX_SIZE_MB,
  input: uploadInput.extend(store),
  output: uploadReply.extend(store),
  handler: async (ctx, input) => ({ ...(await inStore(upload)(ctx, input)), store_id: input.store_id }),
})

export const listImages = operation({
  route: 'GET /images',
  summary: 'A store’s media library',
  permission: 'images.manage',
  input: imageQuery.extend(store),
  output: imageList,
  handler: inStore(library.listImages),
})

export const getImage = operation({
  route: 'GET /images/{id}',
  summary: 'A store’s picture with its sizes and alt texts',
  permission: 'images.manage',
  input: byId().extend(store),
  output: libraryImageShape,
  handler: inStore(library.getImage),
})

export const updateImage = operation({
  route: 'PUT /images/{id}',
  summary: 'Change the alt texts of a store’s picture',
  permission: 'images.manage',
  audit: 'image.updated',
  snapshot: inStore(library.imageSnapshot),
  input: altInput.extend(store),
  output: libraryImageShape,
  handler: inStore(library.setAltTexts),
})

export const deleteImage = operation({
  route: 'DELETE /images/{id}',
  summary: 'Delete a store’s picture, and take it off everything that shows it',
  permission: 'images.manage',
  audit: 'image.deleted',
  snapshot: inStore(library.imageSnapshot),
  input: byId().extend(store),
  output: confirmation(),
  handler: inStore(remove),
})

const anyStore = z.object({ store_id: id().optional() })

export const getImageTotals = operation({
  route: 'GET /images/stats',
  summary: 'How many pictures there are, and how far their regeneration is',
  permission: 'images.manage',
  input: anyStore,
  output: imageTotalsShape,
  handler: (ctx, { store_id }) => imageTotals(ctx, store_id),
})

export const regenerateImages = operation({
  route: 'POST /images/regenerate',
  summary: 'Make the smaller sizes anew in the background, for one store or all in reach',
  permission: 'images.manage',
  audit: 'image.regeneration_started',
  status: 202,
  input: z.object({ store_id: id().nullish() }),
  output: z.object({ store_id: id().nullable(), platform_id: id().nullable(), queued: z.int() }),
  async handler(ctx, { store_id }) {
    const { platform } = store_id ? await enterStore(ctx, store_id) : ctx
    const queued = await queueRegeneration(ctx, store_id ?? undefined)
    return { store_id: store_id ?? null, platform_id: platform?.id ?? null, queued }
  },
})
