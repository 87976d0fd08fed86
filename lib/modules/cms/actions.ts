'use server'

import { action } from '@/lib/next/action'
import * as admin from './api/admin'
import * as store from './api/store'

export const deleteImage = action(store.deleteImage)
export const discardThemeDraft = action(store.discardThemeDraft)
export const publishTheme = action(store.publishTheme)
export const saveThemeDraft = action(store.saveThemeDraft)
export const regenerateImages = action(admin.regenerateImages)
export const removePlatformLogo = action(admin.removePlatformLogo)
export const updateImage = action(store.updateImage)
export const updateStoreTheme = action(admin.updateStoreTheme)
