import { createWriteStream, openAsBlob } from 'node:fs'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { Busboy } from '@fastify/busboy'
import { bodyTooLarge, isAppError } from '@/lib/kernel/errors'
import type { Scratch } from '@/lib/storage/scratch'
import { MB, unreadable } from './read-body'

const FIELDS_LIMIT_MB = 1
const LIMITS = { fieldSize: FIELDS_LIMIT_MB * MB + 1, files: 10, parts: 1000 }

type Entry = [string, string | File]

/** Browsers write these three characters of a file's name as escapes. */
const unescaped = (name: string) => name.replace(/%(0A|0D|22)/gi, decodeURIComponent)

/** A multipart form's entries, in order. Its files are on disk, and can be read as long as `scratch` lasts. */
export async function spoolForm(
  body: AsyncIterable<Uint8Array>,
  type: string,
  scratch: Scratch,
): Promise<Entry[]> {
  const entries: (Entry | Promise<Entry>)[] = []
  const stop = new AbortController()
  const refuse = () => stop.abort(unreadable('invalid_multipart'))
  let fieldBytes = 0

  async function spool(name: string, content: Readable, fileName: string, type: string): Promise<Entry> {
    const path = await scratch()
    const file = createWriteStream(path)
    // Heard before the pipeline passes it on to `content`, where it would look like the sender's fault.
    file.on('error', (error) => stop.abort(error))
    await pipeline(content, file, { signal: stop.signal })
    return [name, new File([await openAsBlob(path)], unescaped(fileName), { type })]
  }

  try {
    const parser = new Busboy({
      headers: { 'content-type': type },
      preservePath: true,
      isPartAFile: (_name, _type, fileName) => fileName !== undefined,
      limits: LIMITS,
    })
    parser.on('error', refuse).on('filesLimit', refuse).on('partsLimit', refuse)
    parser.on('field', (name, value) => {
      fieldBytes += Buffer.byteLength(value)
      if (fieldBytes > FIELDS_LIMIT_MB * MB) stop.abort(bodyTooLarge({ limit_mb: FIELDS_LIMIT_MB }))
      else entries.push([name, value])
    })
    parser.on('file', (name, content, fileName, _encoding, fileType) => {
      content.on('error', refuse)
      const entry = spool(name, content, fileName, fileType)
      // The parser would wait for ever for this file to be read.
      entry.catch((error: unknown) => stop.abort(error))
      entries.push(entry)
    })
    await pipeline(body, parser, { signal: stop.signal })
    return await Promise.all(entries)
  } catch (error) {
    stop.abort(isAppError(error) ? error : unreadable('invalid_multipart'))
    await Promise.allSettled(entries)
    throw isAppError(error) ? error : stop.signal.reason
  }
}
