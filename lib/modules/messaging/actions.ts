'use server'

import { action } from '@/lib/next/action'
import * as admin from './api/admin'

export const resendEmail = action(admin.resendEmail)
export const sendTestEmail = action(admin.sendTestEmail)
