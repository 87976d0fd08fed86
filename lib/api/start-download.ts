import type { Logger } from '@/lib/log/logger'
import type { Download } from '@/lib/operations/download'
import { streamOf } from '@/lib/storage/byte-streams'

/**
 * Waits for a stream's first chunk, so that a failure up to then is an ordinary error reply. A later one breaks the
 * connection, which is how a client knows that its file is not whole.
 */
export async function startDownload(file: Download, log: Logger): Promise<Download> {
  if (!(file.content instanceof ReadableStream)) return file
  const reader = file.content.getReader()
  const first = await reader.read()

  async function* chunks() {
    try {
      for (let chunk = first; !chunk.done; chunk = await reader.read()) yield chunk.value
    } catch (error) {
      log.error({ error }, 'a download broke off')
      // The server may send this message on, and the cause's may quote a query.
      throw new Error('The download broke off')
    }
  }
  return { ...file, content: streamOf(chunks(), () => reader.cancel().catch(() => {})) }
}
