import type { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { scale, toDecimal } from '@/lib/money/amounts'
import type { Customer, CustomerView, customerShape } from '../shapes'

/** What customers see of themselves. */
export const presentCustomer = (customer: Customer): z.output<typeof customerShape> => ({
  id: customer.id,
  store_id: customer.storeId,
  email: customer.email,
  first_name: customer.firstName,
  last_name: customer.lastName,
  phone: customer.phone,
  preferred_language: customer.preferredLanguage,
  is_active: customer.isActive,
  email_verified: customer.emailVerifiedAt !== null,
  accepts_marketing: customer.acceptsMarketing,
  created_at: customer.createdAt.toISOString(),
})

function marketingState({ acceptsMarketing, emailVerifiedAt }: Customer): CustomerView['marketing'] {
  if (!acceptsMarketing) return 'not_subscribed'
  return emailVerifiedAt ? 'subscribed' : 'unconfirmed'
}

export function presentWithFigures({ store: { currency } }: StoreContext, customer: Customer): CustomerView {
  const { totalSpent, paidOrderCount } = customer
  return {
    ...presentCustomer(customer),
    marketing: marketingState(customer),
    tags: customer.tags,
    order_count: customer.orderCount,
    total_spent: toDecimal(totalSpent, currency),
    average_order_value:
      paidOrderCount > 0 ? toDecimal(scale(totalSpent, 1, paidOrderCount), currency) : null,
    currency,
    last_order_at: customer.lastOrderAt?.toISOString() ?? null,
    last_login_at: customer.lastLoginAt?.toISOString() ?? null,
  }
}
