import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl'
import { UnreadableFile } from './unreadable-file'

const MAX_ENTRIES = 10_000

export interface Archive {
  has(name: string): boolean
  text(name: string): AsyncIterable<string>
  close(): void
}

export const damagedWorkbook = () => new UnreadableFile({ reason: 'damaged_workbook' })

/** What is wrong with a workbook's zip or XML is of no use to the person who saved it. */
export function asWorkbookFailure(error: unknown): unknown {
  if (error instanceof UnreadableFile)
    return error.refusal.reason.endsWith('_xml') ? damagedWorkbook() : error
  // A full or failing disk is not the file's fault.
  return error instanceof Error && 'syscall' in error ? error : damagedWorkbook()
}

function listEntries(zip: ZipFile, limitBytes: number): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>()
  let unpacked = 0
  return new Promise((resolve, reject) => {
    if (zip.entryCount > MAX_ENTRIES)
      return reject(new UnreadableFile({ reason: 'foreign', type: 'archive' }))
    zip.on('error', reject)
    zip.on('end', () => resolve(entries))
    zip.on('entry', (entry: Entry) => {
      unpacked += entry.uncompressedSize
      if (unpacked > limitBytes) return reject(new UnreadableFile({ reason: 'too_large' }))
      entries.set(entry.fileName.toLowerCase(), entry)
      zip.readEntry()
    })
    zip.readEntry()
  })
}

/** The directory's sizes must fit the limit, and inflating stops at the first byte beyond what it states. */
export async function openArchive(path: string, limitBytes: number): Promise<Archive> {
  const options = { lazyEntries: true, autoClose: false, validateEntrySizes: true }
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, options)
  const entries = await listEntries(zip, limitBytes).catch((error) => {
    zip.close()
    throw error
  })
  return {
    has: (name) => entries.has(name.toLowerCase()),
    async *text(name) {
      const entry = entries.get(name.toLowerCase())
      if (!entry) throw damagedWorkbook()
      const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry)
      const decoder = new TextDecoder()
      for await (const bytes of stream) yield decoder.decode(bytes, { stream: true })
    },
    close: () => zip.close(),
  }
}
