import { defineJob } from '@/lib/jobs/job'
import { orderPaid, orderPlaced } from '@/lib/modules/contracts'
import { adoptOrderJob } from './services/adopt-guest-orders'
import { abandonJob } from './services/pay-online'
import { removeProofsJob } from './services/personal-data'
import { transferJob } from './services/send-money-back'
import { announceOrder } from './services/tell-people'
import { watchJob, watchPayments } from './services/watch-payments'

export const jobs = [
  adoptOrderJob,
  abandonJob,
  removeProofsJob,
  transferJob,
  watchJob,
  defineJob({
    name: 'orders:watch-payments',
    scope: 'installation',
    schedule: '*/5 * * * *',
    run: watchPayments,
  }),
  orderPlaced.handle('orders:announce-placed', (ctx, { orderId }) => announceOrder(ctx, orderId, false)),
  orderPaid.handle('orders:announce-paid', (ctx, { orderId }) => announceOrder(ctx, orderId, true)),
]
