import { z } from 'zod'

/** As an operation's `output`, it makes the reply a file to save instead of JSON. */
export const download = z.object({
  name: z.string(),
  type: z.string(),
  content: z.custom<Uint8Array<ArrayBuffer> | string | ReadableStream<Uint8Array>>(),
  /** A stream's length, where it is known beforehand. */
  bytes: z.int().optional(),
})

export type Download = z.output<typeof download>

/** Always an attachment in a sandbox, so that a file from a user never runs as one of our pages. */
export function downloadHeaders({ name, type, bytes }: Download): Record<string, string> {
  const plain = name.replace(/[^\w .-]/g, '_')
  const encoded = Buffer.from(name).toString('hex').replace(/../g, '%$&')
  return {
    'content-type': type,
    'content-disposition': `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${encoded}`}`,
    ...(bytes !== undefined && { 'content-length': String(bytes) }),
    'content-security-policy': 'sandbox',
  }
}

/** An uploaded file's name, without folders or invisible characters, and cut in front of its extension. */
export function safeFileName(given: string): string {
  const name = (given.split(/[/\\]/).at(-1) ?? '').replace(/\p{C}/gu, '').trim()
  const extension = /\.\w{1,10}$/.exec(name)?.[0] ?? ''
  return ([...name.slice(0, name.length - extension.length)].slice(0, 100).join('') || 'file') + extension
}
