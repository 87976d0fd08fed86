import type { PaymentGateway } from '@/lib/modules/contracts'
import { hasStripe } from '../config'
import { getPaymentSettings } from '../services/payment-settings'
import { connectedAccount } from './account'
import { abandonOrder, refreshOrder, startCheckout } from './checkout'
import { refundPayment } from './refunds'

/** Stripe Checkout, as direct charges on the merchant's connected account. */
export const stripeGateway: PaymentGateway = {
  code: 'stripe',
  messages: 'payments.methods.stripe',
  isOffered: async (ctx) =>
    hasStripe() &&
    (await getPaymentSettings(ctx)).stripe.enabled &&
    (await connectedAccount(ctx))?.chargesEnabled === true,
  terms: async () => ({ instructions: [], minutesToPay: 60 }),
  online: { start: startCheckout, refresh: refreshOrder, abandon: abandonOrder, refund: refundPayment },
}
