import { writeFile } from 'node:fs/promises'
import { chunksOf } from './byte-streams'
import { withScratch } from './scratch'
import { storage } from './storage'

/** Lends a stored file's path, to be read only. Answers nothing, and does no work, if there is no such file. */
export async function withLocalFile<T>(
  key: string,
  work: (path: string) => Promise<T>,
  files = storage(),
): Promise<T | undefined> {
  if (files.localPath) return (await files.describe(key)) && work(files.localPath(key))
  return withScratch(async (scratch) => {
    const copy = await scratch()
    const content = await files.stream(key)
    if (!content) return undefined
    await writeFile(copy, chunksOf(content))
    return work(copy)
  })
}
