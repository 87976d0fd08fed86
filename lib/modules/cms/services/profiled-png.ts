import { crc32, deflateSync } from 'node:zlib'
import type { Sharp } from 'sharp'

const PNG_HEADER_LENGTH = 33

function withProfile(png: Buffer, profile: Buffer): Buffer {
  const content = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)])
  const chunk = Buffer.concat([Buffer.alloc(4), content, Buffer.alloc(4)])
  chunk.writeUInt32BE(content.length - 4)
  chunk.writeUInt32BE(crc32(content), chunk.length - 4)
  return Buffer.concat([png.subarray(0, PNG_HEADER_LENGTH), chunk, png.subarray(PNG_HEADER_LENGTH)])
}

/** sharp cannot be told which profile raw pixels are in, but it reads one from a PNG. */
export async function profiledPng(pixels: Sharp, profile?: Buffer): Promise<Buffer> {
  const png = await pixels.png({ compressionLevel: 0 }).toBuffer()
  return profile ? withProfile(png, profile) : png
}
