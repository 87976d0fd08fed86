import { Worker } from 'node:worker_threads'
import sharp, { type Metadata, type ResizeOptions } from 'sharp'
import { processState } from '@/lib/kernel/process-state'
import { damagedImage, imageTooSlow } from '../errors'
import { profiledPng } from './profiled-png'

const LIMIT_SECONDS = 45

/**
 * The worker's source is text, so that it is the same under every bundler. The header may understate what the
 * stream holds, so the decoder gets only the memory that a picture of the stated size needs.
 */
const WORKER = `
const { parentPort, workerData: { from, bytes, page, pixels } } = require('node:worker_threads')
console.log = console.error = console.warn = () => {}
const { grow } = WebAssembly.Memory.prototype
WebAssembly.Memory.prototype.grow = function (pages) {
  if (this.buffer.byteLength + pages * 65536 > 96e6 + bytes.length * 4 + pixels * 24) throw new RangeError()
  return grow.call(this, pages)
}
const decoder = require('node:module').createRequire(from)('heic-decode')
decoder.all({ buffer: bytes })
  .then(({ [page]: image }) => (image.width * image.height <= pixels ? image.decode() : undefined))
  .then((image) => parentPort.postMessage(image, image && [image.data.buffer]), () => parentPort.postMessage(undefined))
`

interface Decoded {
  width: number
  height: number
  data: Uint8ClampedArray
}

async function decodeInWorker(bytes: Buffer, { width, height, pagePrimary = 0 }: Metadata): Promise<Decoded> {
  const workerData = { from: import.meta.url, bytes, page: pagePrimary, pixels: width * height }
  const worker = new Worker(WORKER, { eval: true, execArgv: [], workerData })
  let timer: NodeJS.Timeout | undefined
  return new Promise<Decoded>((resolve, reject) => {
    timer = setTimeout(() => reject(imageTooSlow({ limit_seconds: LIMIT_SECONDS })), LIMIT_SECONDS * 1000)
    worker.once('message', (image?: Decoded) => (image ? resolve(image) : reject(damagedImage())))
    worker.once('error', reject)
  }).finally(() => {
    clearTimeout(timer)
    return worker.terminate()
  })
}

/** One at a time in a process, as each takes a core and much memory. */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const queue = processState('heic-queue', () => ({ last: Promise.resolve<unknown>(undefined) }))
  const result = queue.last.then(work)
  queue.last = result.then(
    () => undefined,
    () => undefined,
  )
  return result
}

/** sharp reads a HEIC's header but not its pixels. Answers an upright PNG with the photo's colour profile. */
export function heicToPng(bytes: Buffer, header: Metadata, resize: ResizeOptions): Promise<Buffer> {
  return inTurn(async () => {
    const { data, width, height } = await decodeInWorker(bytes, header)
    const pixels = sharp(data, { raw: { width, height, channels: 4 } }).resize(resize)
    return profiledPng(header.hasAlpha ? pixels : pixels.removeAlpha(), header.icc)
  })
}
