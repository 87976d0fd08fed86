/** `claim`: the address's owner took over an account that had never confirmed it. */
export const CONSENT_SOURCES = ['registration', 'account', 'staff', 'claim', 'import'] as const

/** `unconfirmed`: consent was given, for an address that nobody has shown to be theirs. */
export const MARKETING_STATES = ['subscribed', 'unconfirmed', 'not_subscribed'] as const

export const SEGMENT_MATCHES = ['all', 'any'] as const

const BOUNDS = ['at_least', 'at_most'] as const
const PERIODS = ['within_days', 'not_within_days'] as const
const EQUALS = ['is', 'is_not'] as const

/** What a segment's rule can ask about, and how. */
export const RULE_OPERATORS = {
  total_spent: BOUNDS,
  order_count: BOUNDS,
  last_order: PERIODS,
  joined: PERIODS,
  tag: EQUALS,
  marketing: EQUALS,
  language: EQUALS,
  country: EQUALS,
}

export type RuleField = keyof typeof RULE_OPERATORS

export const MAX_RULES = 10
export const MAX_TAGS = 20
export const MAX_ADDRESSES = 20
