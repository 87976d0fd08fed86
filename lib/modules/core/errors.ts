import { defineError } from '@/lib/kernel/errors'

export const settingNotFound = defineError<{ key: string }>('SETTING_NOT_FOUND', 404)
