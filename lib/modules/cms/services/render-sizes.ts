import { availableParallelism } from 'node:os'
import sharp from 'sharp'
import { type ImageType, imageConfig } from '../config'
import { SMALLER_SIZES } from '../images'
import type { ImageSize, StoredSize } from '../schema'
import { decodeImage, type Pixels, within } from './decode-image'

export type RenderedSize = StoredSize & { data: Buffer }

export type RenderedSizes = Partial<Record<ImageSize, RenderedSize>>

// sharp's default on Linux is one thread, to spare memory; a second takes a quarter off a large photo's time.
sharp.concurrency(Math.min(2, availableParallelism()))

const scaled = ({ data, info: { width, height, channels } }: Pixels, limit: number) =>
  sharp(data, { raw: { width, height, channels } }).resize(within(limit))

/** WebP without metadata, never enlarged or cropped. Effort 1 takes half the time of 2, for 7% more bytes. */
export async function renderSize(pixels: Pixels, limit: number): Promise<RenderedSize> {
  const started = performance.now()
  const { data, info } = await scaled(pixels, limit)
    .webp({ quality: imageConfig().QUALITY, effort: 1 })
    .toBuffer({ resolveWithObject: true })
  const ms = Math.round(performance.now() - started)
  return { data, width: info.width, height: info.height, bytes: info.size, ms }
}

/** All derive from the large size's pixels, which are far fewer than the original's. */
export async function renderSmallerSizes(original: Pixels) {
  const pixels = await scaled(original, SMALLER_SIZES.large).raw().toBuffer({ resolveWithObject: true })
  return {
    large: await renderSize(pixels, SMALLER_SIZES.large),
    medium: await renderSize(pixels, SMALLER_SIZES.medium),
    thumb: await renderSize(pixels, SMALLER_SIZES.thumb),
    small: await renderSize(pixels, SMALLER_SIZES.small),
  }
}

/** Every size of a picture, from one decoding. */
export async function renderSizes(bytes: Buffer, accepted?: readonly ImageType[]) {
  const pixels = await decodeImage(bytes, accepted)
  const [original, smaller] = await Promise.all([
    renderSize(pixels, imageConfig().MAX_DIMENSION),
    renderSmallerSizes(pixels),
  ])
  return { original, ...smaller }
}
