import { setImmediate } from 'node:timers/promises'
import { streamOf } from '@/lib/storage/byte-streams'

/** All of them, or batch after batch. */
export type Rows<Row> = Row[] | AsyncIterable<Row[]>

const CHUNK_LENGTH = 64 * 1024

/** Fetches rows only as fast as the file is read, and lets other requests in between chunks. */
export function textStream<Row>(head: string, rows: Rows<Row>, write: (row: Row) => string) {
  async function* chunks() {
    let text = head
    for await (const batch of Array.isArray(rows) ? [rows] : rows) {
      for (const row of batch) {
        text += write(row)
        if (text.length < CHUNK_LENGTH) continue
        yield text
        text = ''
        await setImmediate()
      }
    }
    if (text) yield text
  }
  return streamOf(chunks())
}
