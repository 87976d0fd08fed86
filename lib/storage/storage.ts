import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { settings } from '@/lib/config/settings'

/** Keys below `public/` are served at `/uploads`; no other key is served at all. */
export interface Storage {
  put(key: string, bytes: Uint8Array): Promise<void>
  get(key: string): Promise<Uint8Array<ArrayBuffer> | undefined>
}

export const isStorageKey = (key: string) => key.length <= 200 && /^([\w-]+\/)+[\w-]+\.\w+$/.test(key)

function diskStorage(root: string): Storage {
  const fileOf = (key: string) => {
    if (!isStorageKey(key)) throw new Error(`Not a storage key: ${key}`)
    return path.join(/* turbopackIgnore: true */ root, key)
  }
  return {
    async put(key, bytes) {
      const file = fileOf(key)
      await mkdir(path.dirname(file), { recursive: true })
      // Renamed into place, so that a reader never sees half a file.
      const partial = `${file}.${randomUUID()}`
      await writeFile(partial, bytes)
      await rename(partial, file)
    },
    get: (key) =>
      readFile(fileOf(key)).catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'ENOENT') return undefined
        throw error
      }),
  }
}

export const storage = (): Storage => diskStorage(`${settings().DATA_DIR}/files`)
