import { randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { chunksOf, streamOf } from './byte-streams'
import { checkedFolder, checkedKey, isStorageKey, type Storage, type StoredFile } from './files'

function noneIfMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

export function diskStorage(root: string): Storage {
  const pathOf = (name: string) => path.join(/* turbopackIgnore: true */ root, name)

  async function describe(key: string) {
    const facts = await stat(pathOf(checkedKey(key))).catch(noneIfMissing)
    return facts && { key, bytes: facts.size, modifiedAt: facts.mtime }
  }

  async function* walk(folder: string): AsyncIterable<StoredFile> {
    for (const entry of (await readdir(pathOf(folder), { withFileTypes: true }).catch(noneIfMissing)) ?? []) {
      const key = `${folder}/${entry.name}`
      if (entry.isDirectory()) yield* walk(key)
      const file = entry.isFile() && isStorageKey(key) && (await describe(key))
      if (file) yield file
    }
  }

  async function put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>) {
    const file = pathOf(checkedKey(key))
    await mkdir(path.dirname(file), { recursive: true })
    // Renamed into place, so that a reader never sees half a file.
    const partial = pathOf(`${path.dirname(key)}/${randomUUID()}.partial`)
    try {
      await writeFile(partial, content)
      await rename(partial, file)
    } catch (error) {
      await rm(partial, { force: true })
      throw error
    }
  }

  async function* read(key: string): AsyncIterable<Uint8Array> {
    yield* createReadStream(pathOf(key))
  }

  return {
    put,
    putFile: async (key, blob) => put(checkedKey(key), chunksOf(blob.stream())),
    stream: async (key) => (await describe(key)) && streamOf(read(key)),
    localPath: (key) => pathOf(checkedKey(key)),
    get: async (key) => readFile(pathOf(checkedKey(key))).catch(noneIfMissing),
    describe,
    delete: async (key) => rm(pathOf(checkedKey(key)), { force: true }),
    list: (folder) => walk(checkedFolder(folder)),
  }
}
