'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const updateInvoiceSettings = action(store.updateInvoiceSettings)
