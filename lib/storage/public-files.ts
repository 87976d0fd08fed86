import type { Context } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'
import { cdnConfig } from './config'

/** Where each of Stoa's hosts serves the file. It stays right when the CDN changes. */
export const publicFilePath = (key: string) => key.replace(/^public\//, '/uploads/')

export const publicFileUrl = (key: string) => cdnConfig().URL + publicFilePath(key)

/** Asked for a public file that is not stored. Answers its bytes if it could make it. */
export const publicFileMakers =
  defineProviderPoint<(ctx: Context, key: string) => Promise<Uint8Array<ArrayBuffer> | undefined>>(
    'public-file-makers',
  )
