'use server'

import { action } from '@/lib/next/action'
import * as admin from './api/admin'

export const updateSettings = action(admin.updateSettings)
export const updateSetting = action(admin.updateSetting)
export const resetSetting = action(admin.resetSetting)
