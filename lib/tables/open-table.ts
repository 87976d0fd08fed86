import { open } from 'node:fs/promises'
import { detectEncoding } from './encodings'
import { fileType } from './file-type'
import { openCsv } from './open-csv'
import { openFeed } from './open-feed'
import { openWorkbook } from './open-workbook'
import { type KnowsColumn, MAX_COLUMNS, type Table } from './table'
import { UnreadableFile } from './unreadable-file'

const HEAD_BYTES = 4096

async function readHead(path: string, limitBytes: number): Promise<Buffer> {
  const file = await open(path)
  try {
    if ((await file.stat()).size > limitBytes) throw new UnreadableFile({ reason: 'too_large' })
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
    return buffer.subarray(0, bytesRead)
  } finally {
    await file.close()
  }
}

async function openByContent(path: string, limitBytes: number, knows: KnowsColumn): Promise<Table> {
  const head = await readHead(path, limitBytes)
  const type = fileType(head)
  if (type === 'zip') return openWorkbook(path, limitBytes, knows)
  if (type !== 'text' && type !== 'markup') throw new UnreadableFile({ reason: 'foreign', type })
  const encoding = await detectEncoding(path, head)
  return type === 'markup' ? openFeed(path, encoding) : openCsv(path, encoding, knows)
}

/** Opens delimited text, an xlsx workbook or an XML feed. It throws `UnreadableFile`, as may the rows. */
export async function openTable(path: string, options: { limitBytes: number; knows: KnowsColumn }) {
  const table = await openByContent(path, options.limitBytes, options.knows)
  if (table.header.length > MAX_COLUMNS) throw new UnreadableFile({ reason: 'too_many_columns' })
  return table
}
