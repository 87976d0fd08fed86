import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which has control codes in these places.
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** A character of UTF-8 or else one stray byte, in bytes read as Latin-1. `ß“` is valid too, but hardly meant as N'Ko. */
const NOT_ASCII = /[\xc2-\xde][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/** Where Excel for Mac keeps à, ä, ç, é, è, ê, ö and ü. */
const MAC_LETTERS = '\x88\x8a\x8d\x8e\x8f\x90\x9a\x9f'

const fromWindows = (latin: string) =>
  latin.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - 0x80))

/** Pieces of a file that never end in the middle of a UTF-8 character. */
async function* wholePieces(path: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0)
  for await (const chunk of createReadStream(path)) {
    const bytes: Buffer = rest.length ? Buffer.concat([rest, chunk]) : chunk
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0)
    const end = lead < 0 ? bytes.length : Math.max(0, bytes.length - 3) + lead
    rest = bytes.subarray(end)
    yield bytes.subarray(0, end)
  }
  yield rest
}

/** By its byte order mark, or else by the zeros beside Latin letters. */
export function utf16Of(head: Buffer): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le'
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be'
  const start = head.subarray(0, 200)
  const zeros = (side: number) => start.filter((byte, at) => !byte && at % 2 === side).length / start.length
  if (zeros(1) > 0.3 && zeros(0) < 0.02) return 'utf-16le'
  if (zeros(0) > 0.3 && zeros(1) < 0.02) return 'utf-16be'
  return undefined
}

function declaredInXml(head: Buffer): string | undefined {
  const label = /^\s*<\?xml[^>]{0,100}encoding=["']([\w-]+)/.exec(head.toString('latin1', 0, 300))?.[1]
  if (!label || /^utf/i.test(label)) return undefined
  try {
    return new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

/** It looks at the whole file, whose first accent may be on its last line. */
export async function detectEncoding(path: string, head: Buffer): Promise<string> {
  const wide = utf16Of(head)
  if (wide) return wide
  const seen = { utf8: 0, stray: 0, mac: 0, windows: 0 }
  for await (const bytes of wholePieces(path)) {
    if (seen.utf8 > 1000 && seen.utf8 > seen.stray * 10) break
    if (isUtf8(bytes)) {
      seen.utf8 += bytes.length - bytes.toString().length
      continue
    }
    for (const [sign] of bytes.toString('latin1').matchAll(NOT_ASCII)) {
      seen[sign.length > 1 ? 'utf8' : 'stray']++
      if (sign.length > 1) continue
      if (MAC_LETTERS.includes(sign)) seen.mac++
      else if (sign >= '\xe0') seen.windows++
    }
    if (seen.stray > 1000 && seen.stray > seen.utf8 * 10) break
  }
  if (seen.utf8 >= seen.stray) return 'utf-8'
  return declaredInXml(head) ?? (seen.mac > seen.windows * 2 ? 'macintosh' : 'windows-1252')
}

/** Rows pasted in from an older file leave Windows bytes in UTF-8. */
const fromUtf8 = (bytes: Buffer) =>
  isUtf8(bytes)
    ? bytes.toString()
    : bytes
        .toString('latin1')
        .replace(NOT_ASCII, (sign) =>
          sign.length > 1 ? Buffer.from(sign, 'latin1').toString() : fromWindows(sign),
        )

async function* decode(path: string, encoding: string): AsyncGenerator<string> {
  if (encoding === 'utf-8') {
    for await (const bytes of wholePieces(path)) yield fromUtf8(bytes)
  } else if (encoding === 'windows-1252') {
    for await (const text of createReadStream(path, 'latin1')) yield fromWindows(text).replace(/^ï»¿/, '')
  } else {
    const decoder = new TextDecoder(encoding)
    for await (const bytes of createReadStream(path)) yield decoder.decode(bytes, { stream: true })
    yield decoder.decode()
  }
}

/** A file's text, in pieces, without byte order marks at its start. */
export async function* readText(path: string, encoding: string): AsyncGenerator<string> {
  let isFirst = true
  for await (const text of decode(path, encoding)) {
    yield isFirst ? text.replace(/^(\ufeff|ï»¿)+/, '') : text
    isFirst &&= !text
  }
}
