'use server'

import { action } from '@/lib/next/action'
import * as admin from '../api/admin-pages'
import * as store from '../api/store-pages'

export const arrangeContentPages = action(store.arrangeContentPages)
export const createContentPage = action(store.createContentPage)
export const deleteContentPage = action(store.deleteContentPage)
export const resetContentPage = action(store.resetContentPage)
export const updateContentPage = action(store.updateContentPage)
export const arrangePlatformPages = action(admin.arrangePlatformPages)
export const createPlatformPage = action(admin.createPlatformPage)
export const deletePlatformPage = action(admin.deletePlatformPage)
export const resetPlatformPage = action(admin.resetPlatformPage)
export const updatePlatformPage = action(admin.updatePlatformPage)
export const updateHomePage = action(admin.updateHomePage)
