import sharp from 'sharp'
import { imageConfig } from '../config'
import { damagedImage, tooManyPixels, unsupportedImage } from '../errors'
import type { ImageSize, StoredSize } from '../schema'

const MAX_MEGAPIXELS = 100
const ACCEPTED = 'JPEG, PNG, GIF, WebP, AVIF'

/** Judged before sharp sees the bytes, as it would also open SVG, TIFF and more. */
const SIGNATURES = /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp.{0,40}avi[fs])/s

export type RenderedSizes = Record<ImageSize, StoredSize & { data: Buffer }>

const within = (pixels: number) =>
  ({ width: pixels, height: pixels, fit: 'inside', withoutEnlargement: true }) as const

/** Upright, in sRGB, and no larger than the largest size: decoded once for all of them. */
async function decode(bytes: Buffer) {
  if (!SIGNATURES.test(bytes.toString('latin1', 0, 64))) throw unsupportedImage({ accepted: ACCEPTED })
  const damaged = () => Promise.reject(damagedImage())
  const source = sharp(bytes, { limitInputPixels: false, failOn: 'truncated' })
  const { width, height } = await source.metadata().catch(damaged)
  if (width * height > MAX_MEGAPIXELS * 1e6) throw tooManyPixels({ limit_megapixels: MAX_MEGAPIXELS })
  return source
    .autoOrient()
    .resize(within(imageConfig().MAX_DIMENSION))
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(damaged)
}

/** Every size of a picture as WebP, without metadata, never enlarged or cropped. */
export async function renderSizes(bytes: Buffer): Promise<RenderedSizes> {
  const { data: pixels, info } = await decode(bytes)
  const { MAX_DIMENSION, QUALITY } = imageConfig()
  const render = async (limit: number) => {
    const started = performance.now()
    const { data, info: size } = await sharp(pixels, {
      raw: { width: info.width, height: info.height, channels: info.channels },
    })
      .resize(within(limit))
      .webp({ quality: QUALITY, effort: 2 })
      .toBuffer({ resolveWithObject: true })
    return {
      data,
      width: size.width,
      height: size.height,
      bytes: size.size,
      ms: Math.round(performance.now() - started),
    }
  }
  const [original, large, medium, thumb, small] = await Promise.all([
    render(MAX_DIMENSION),
    render(800),
    render(300),
    render(200),
    render(150),
  ])
  return { original, large, medium, thumb, small }
}
