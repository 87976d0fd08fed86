'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const deleteProductFile = action(store.deleteProductFile)
export const renewDownloads = action(store.renewDownloads)
