import { settings } from '@/lib/config/settings'
import { s3Config } from './config'
import { diskStorage } from './disk-storage'
import type { Storage } from './files'
import { s3Storage } from './s3-storage'

export const storage = (): Storage =>
  s3Config().BUCKET ? s3Storage(s3Config()) : diskStorage(`${settings().DATA_DIR}/files`)
