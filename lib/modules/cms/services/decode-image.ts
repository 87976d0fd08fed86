import sharp, { type Metadata } from 'sharp'
import { IMAGE_TYPES, type ImageType, imageConfig } from '../config'
import { damagedImage, tooManyPixels, unsupportedImage } from '../errors'
import { heicToPng } from './decode-heic'
import { profiledPng } from './profiled-png'

const MAX_MEGAPIXELS = 100

/** Judged before sharp sees the bytes, as it would also open SVG, TIFF and more. */
const FORMATS: Record<ImageType, { name: string; signature: RegExp }> = {
  jpeg: { name: 'JPEG', signature: /^\xff\xd8\xff/ },
  png: { name: 'PNG', signature: /^\x89PNG/ },
  gif: { name: 'GIF', signature: /^GIF8[79]a/ },
  webp: { name: 'WebP', signature: /^RIFF.{4}WEBP/s },
  avif: { name: 'AVIF', signature: /^.{4}ftyp.{0,40}avi[fs]/s },
  heic: { name: 'HEIC', signature: /^.{4}ftyp.{0,40}he(i[cx]|v[cx])/s },
}

export const within = (pixels: number) =>
  ({ width: pixels, height: pixels, fit: 'inside', withoutEnlargement: true }) as const

const damaged = () => Promise.reject(damagedImage())

const open = (bytes: Uint8Array, ignoreIcc = false) =>
  sharp(bytes, { limitInputPixels: false, failOn: 'truncated', ignoreIcc })

/** Converting colours costs more for each pixel than all the rest, and sharp would do it before shrinking. */
async function shrunkFirst(bytes: Buffer, { icc, space, width, height }: Metadata, limit: number) {
  if (!icc || space !== 'srgb' || Math.max(width, height) <= limit) return bytes
  return profiledPng(open(bytes, true).autoOrient().resize(within(limit)), icc).catch(damaged)
}

/** A picture's pixels: upright, in sRGB, and no larger than the largest size. */
export async function decodeImage(bytes: Buffer, accepted: readonly ImageType[] = IMAGE_TYPES) {
  const start = bytes.toString('latin1', 0, 64)
  const type = IMAGE_TYPES.find((type) => FORMATS[type].signature.test(start))
  if (!type || !accepted.includes(type))
    throw unsupportedImage({ accepted: accepted.map((type) => FORMATS[type].name).join(', ') })

  const header = await open(bytes).metadata().catch(damaged)
  if (header.width * header.height > MAX_MEGAPIXELS * 1e6)
    throw tooManyPixels({ limit_megapixels: MAX_MEGAPIXELS })

  const limit = imageConfig().MAX_DIMENSION
  const largest = within(limit)
  return open(await (type === 'heic' ? heicToPng(bytes, header, largest) : shrunkFirst(bytes, header, limit)))
    .autoOrient()
    .resize(largest)
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(damaged)
}

export type Pixels = Awaited<ReturnType<typeof decodeImage>>
