import { eq, gte, lte, type SQL, sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { currencyDigits } from '@/lib/money/amounts'
import { customerAddresses, customers } from '../schema'
import type { SegmentDefinition, SegmentRule } from '../segment-shapes'
import type { CustomerView } from '../shapes'

export const hasTag = (tag: string) => sql`${tag} = any (${customers.tags})`

export const inMarketingState = (state: CustomerView['marketing']) =>
  state === 'not_subscribed'
    ? sql`not ${customers.acceptsMarketing}`
    : sql`(${customers.acceptsMarketing} and (${customers.emailVerifiedAt} is not null) = ${state === 'subscribed'})`

/** For a rule with a negative operator, the opposite of what it says. */
function question(ctx: StoreContext, rule: SegmentRule): SQL {
  const bound = rule.operator === 'at_most' ? lte : gte
  const daysAgo = (days: number) => new Date(ctx.now().getTime() - days * 86_400_000)
  switch (rule.field) {
    case 'total_spent':
      return bound(customers.totalSpent, Math.round(rule.value * 10 ** currencyDigits(ctx.store.currency)))
    case 'order_count':
      return bound(customers.orderCount, rule.value)
    case 'last_order':
      return gte(customers.lastOrderAt, daysAgo(rule.value))
    case 'joined':
      return gte(customers.createdAt, daysAgo(rule.value))
    case 'tag':
      return hasTag(rule.value)
    case 'marketing':
      return inMarketingState(rule.value)
    case 'language':
      return eq(customers.preferredLanguage, rule.value)
    case 'country':
      return sql`exists (select from ${customerAddresses} a where a.customer_id = customers.id and a.address ->> 'country' = ${rule.value})`
  }
}

/** A negative rule also holds where there is no answer: who never ordered has not ordered within 90 days. */
export function inSegment(ctx: StoreContext, { match, rules }: SegmentDefinition): SQL {
  const conditions = rules.map((rule) =>
    rule.operator === 'is_not' || rule.operator === 'not_within_days'
      ? sql`(${question(ctx, rule)}) is not true`
      : sql`(${question(ctx, rule)})`,
  )
  return sql`(${sql.join(conditions, match === 'all' ? sql` and ` : sql` or `)})`
}
