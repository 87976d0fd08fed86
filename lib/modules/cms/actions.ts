'use server'

import { action } from '@/lib/next/action'
import * as admin from './api/admin'

export const removePlatformLogo = action(admin.removePlatformLogo)
export const updateStoreTheme = action(admin.updateStoreTheme)
