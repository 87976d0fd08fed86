// How long a 12-megapixel photo takes to become all its sizes: `npx tsx bench/images.ts [FILE]`.
import { readFile } from 'node:fs/promises'
import sharp from 'sharp'
import { renderSizes } from '@/lib/modules/cms/services/render-sizes'

const RUNS = 15
const TARGET_MS = 500

/** As large as a phone's, with shapes, texture and grain, since a flat picture would encode much faster. */
async function photo(): Promise<Buffer> {
  const [width, height] = [4032, 3024]
  async function noise(scale: number, sigma: number) {
    const size = { width: width / scale, height: height / scale, channels: 3 } as const
    const create = { ...size, background: 'grey', noise: { type: 'gaussian', mean: 128, sigma } } as const
    return sharp(await sharp({ create }).raw().toBuffer(), { raw: size })
      .resize(width, height)
      .raw()
      .toBuffer()
  }
  const raw = { width, height, channels: 3 } as const
  const [shapes, texture, grain] = await Promise.all([noise(168, 50), noise(12, 12), noise(1, 7)])
  return sharp(shapes, { raw })
    .composite([texture, grain].map((input) => ({ input, raw, blend: 'overlay' })))
    .jpeg({ quality: 92 })
    .withMetadata({ orientation: 6 })
    .withIccProfile('p3')
    .toBuffer()
}

const bytes = await (process.argv[2] ? readFile(process.argv[2]) : photo())
const { width, height, format } = await sharp(bytes).metadata()
console.log(`${format}, ${width} × ${height}, ${(bytes.length / 2 ** 20).toFixed(1)} MB`)
console.table(await renderSizes(bytes), ['width', 'height', 'bytes', 'ms'])

const times: number[] = []
while (times.length < RUNS) {
  const started = performance.now()
  await renderSizes(bytes)
  times.push(Math.round(performance.now() - started))
}
times.sort((a, b) => a - b)
const median = times[Math.floor(RUNS / 2)] ?? 0
console.log(`Median of ${RUNS}: ${median} ms (${times[0]} to ${times.at(-1)}). Target: ${TARGET_MS} ms.`)
process.exitCode = median > TARGET_MS ? 1 : 0
