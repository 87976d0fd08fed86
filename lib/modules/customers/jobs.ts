import { orderCancelled, orderPaid, orderPlaced, orderRefunded } from '@/lib/modules/contracts'
import { recordPurchase } from './services/record-purchase'

export const jobs = [
  orderPlaced.handle('customers:order-placed', (ctx, order) => recordPurchase(ctx, order, {})),
  orderPaid.handle('customers:order-paid', (ctx, order) => recordPurchase(ctx, order, { isPaid: true })),
  orderRefunded.handle('customers:order-refunded', (ctx, order) =>
    recordPurchase(ctx, order, { refundedTotal: order.refundedTotal }),
  ),
  orderCancelled.handle('customers:order-cancelled', (ctx, order) =>
    recordPurchase(ctx, order, { isCancelled: true }),
  ),
]
