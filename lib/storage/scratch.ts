import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'

/** Answers the path for one more temporary file. */
export type Scratch = () => Promise<string>

/** The files last as long as `work`. Their folder is made on first use, and only its owner can enter it. */
export async function withScratch<T>(work: (scratch: Scratch) => Promise<T>): Promise<T> {
  let folder: Promise<string> | undefined
  let count = 0
  try {
    return await work(async () => {
      folder ??= mkdtemp(path.join(/* turbopackIgnore: true */ tmpdir(), 'stoa-scratch-'))
      return path.join(/* turbopackIgnore: true */ await folder, String(++count))
    })
  } finally {
    const made = await folder?.catch(() => undefined)
    if (made) await rm(made, { recursive: true, force: true, maxRetries: 3 })
  }
}
