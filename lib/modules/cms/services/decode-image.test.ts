import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { picture } from '@/test/factories'
import { decodeImage } from './decode-image'

/** As a phone writes it: in Display P3, and turned by its header. Upright it is 64 × 128, orange above blue. */
const heic = readFileSync('test/pictures/turned-p3.heic')

const near = (colour) => colour.map((value) => expect.closeTo(value, -1))

function withStatedSize(width, height) {
  const bytes = Buffer.from(heic)
  bytes.writeUInt32BE(width, bytes.indexOf('ispe') + 8)
  bytes.writeUInt32BE(height, bytes.indexOf('ispe') + 12)
  return bytes
}

test('a HEIC comes out upright and in sRGB', async () => {
  const { data, info } = await decodeImage(heic)
  const colourAt = (y) => [...data.subarray((y * 64 + 32) * 3).subarray(0, 3)]

  expect(info).toMatchObject({ width: 64, height: 128, channels: 3 })
  expect([colourAt(20), colourAt(100)]).toEqual([near([230, 90, 20]), near([30, 80, 200])])
})

test('a HEIC is refused if it is cut short, or its header states too many pixels or the wrong number', async () => {
  await expect(decodeImage(heic.subarray(0, -40))).rejects.toThrow('DAMAGED_IMAGE')
  await expect(decodeImage(withStatedSize(12_000, 12_000))).rejects.toThrow('IMAGE_TOO_LARGE')
  await expect(decodeImage(withStatedSize(16, 16))).rejects.toThrow('DAMAGED_IMAGE')
  await expect(decodeImage(withStatedSize(2000, 2000))).rejects.toThrow('DAMAGED_IMAGE')
})

test.each([40, 2100])('a JPEG in Display P3, %i px wide, keeps its colours', async (width) => {
  const bytes = await picture(width, 30, '#b46e46')
    .removeAlpha()
    .withIccProfile('p3')
    .jpeg({ quality: 100 })
    .toBuffer()
  expect([...(await decodeImage(bytes)).data.subarray(0, 3)]).toEqual(near([180, 110, 70]))
})

test('a type that the operator does not allow is refused, naming those that are', async () => {
  await expect(decodeImage(heic, ['jpeg', 'webp'])).rejects.toMatchObject({
    code: 'UNSUPPORTED_IMAGE',
    details: { accepted: 'JPEG, WebP' },
  })
})

test('a JPEG in CMYK becomes RGB, with its fourth channel not taken for transparency', async () => {
  const bytes = await picture(40, 30, '#d22').removeAlpha().withIccProfile('cmyk').jpeg().toBuffer()
  const { data, info } = await decodeImage(bytes)
  expect(info.channels).toBe(3)
  // Inks cannot give a screen's colour back exactly, but red stays red.
  expect([data[0] > 190, data[1] < 70, data[2] < 70]).toEqual([true, true, true])
})
