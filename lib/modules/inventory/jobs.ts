import { defineJob } from '@/lib/jobs/job'
import { announceLowStock } from './services/announce-low-stock'

export const lowStockJob = defineJob({
  name: 'inventory:announce-low-stock',
  scope: 'store',
  run: announceLowStock,
})
