'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'
import { onSurface } from './api/surfaces'

export const importAddress = action(onSurface('importAddress'))
export const answerImport = action(onSurface('answerImport'))
export const startImport = action(onSurface('startImport'))
export const cancelImport = action(onSurface('cancelImport'))
export const updateMarketplace = action(store.updateMarketplace)
export const syncFeeds = action(store.syncFeeds)
export const publishFeeds = action(store.publishFeeds)
export const withdrawFeeds = action(store.withdrawFeeds)
