export interface StoredFile {
  key: string
  bytes: number
  modifiedAt: Date
}

/** Keys below `public/` are served at `/uploads`; no other key is served at all. */
export interface Storage {
  put(key: string, bytes: Uint8Array): Promise<void>
  get(key: string): Promise<Uint8Array<ArrayBuffer> | undefined>
  /** Like `put` and `get`, for a file that should not be held in memory. */
  putFile(key: string, blob: Blob): Promise<void>
  stream(key: string): Promise<ReadableStream<Uint8Array> | undefined>
  /** Where files are on this machine. */
  localPath?(key: string): string
  describe(key: string): Promise<StoredFile | undefined>
  /** A file that is not there counts as deleted. */
  delete(key: string): Promise<void>
  /** Every file below a folder such as `public/images`, in no set order. */
  list(folder: string): AsyncIterable<StoredFile>
}

export const isStorageKey = (key: string) => key.length <= 200 && /^([\w-]+\/)+[\w-]+\.\w+$/.test(key)

export function checkedKey(key: string): string {
  if (!isStorageKey(key)) throw new Error(`Not a storage key: ${key}`)
  return key
}

export function checkedFolder(folder: string): string {
  if (!/^[\w-]+(\/[\w-]+)*$/.test(folder)) throw new Error(`Not a storage folder: ${folder}`)
  return folder
}

/** The outside service that keeps the files failed. Its message is for the operator, and holds no secret. */
export class StorageError extends Error {
  override name = 'StorageError'
}

export const isStorageError = (error: unknown): error is StorageError =>
  error instanceof Error && error.name === 'StorageError'
