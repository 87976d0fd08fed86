import { isDeepStrictEqual } from 'node:util'
import type { Language } from '@/lib/i18n/languages'
import type { Address } from '@/lib/modules/contracts'
import { MAX_ADDRESSES, MAX_TAGS } from '../choices'
import { compact } from './addresses'
import { tidyTags } from './tags'

/** What a file says of a customer. Undefined leaves a field alone. */
export interface CustomerDraft {
  email: string
  firstName?: string
  lastName?: string
  phone?: string | null
  language?: Language
  isActive?: boolean
  acceptsMarketing?: boolean
  tags?: string[]
  address?: { company?: string; street: string; postal_code: string; city: string; country: string }
}

export interface ImportedCustomer {
  outcome: 'created' | 'updated' | 'unchanged'
  changes: { field: string; before: unknown; after: unknown }[]
  /** `unconfirmed_account`: the phone number and address were left out. */
  problem?: 'consent_withdrawn' | 'unconfirmed_account'
}

type Fields = {
  first_name: string
  last_name: string
  phone: string | null
  language: Language | null
  is_active: boolean
  accepts_marketing: boolean
  tags: string[]
}

export type Account = Fields & {
  id?: number
  email: string
  addresses: Address[]
  hasWithdrawn: boolean
  /** Someone can sign in who has not shown that the email is theirs. */
  isUnproven: boolean
}

export const blankAccount = (email: string): Account => ({
  email,
  first_name: '',
  last_name: '',
  phone: null,
  language: null,
  is_active: true,
  accepts_marketing: false,
  tags: [],
  addresses: [],
  hasWithdrawn: false,
  isUnproven: false,
})

const PLACE = ['company', 'street', 'postal_code', 'city', 'country'] as const

const folded = (text?: string | null) => (text ?? '').toLowerCase().replace(/\s+/g, ' ').trim()

const isSamePlace = (known: Address, given: Address) =>
  PLACE.every((part) => given[part] === undefined || folded(known[part]) === folded(given[part]))

/** Changes `account` as the draft says, and answers what that changed. */
export function mergeDraft(account: Account, draft: CustomerDraft): Omit<ImportedCustomer, 'outcome'> {
  const changes: ImportedCustomer['changes'] = []
  let problem: ImportedCustomer['problem']

  function set<Field extends keyof Fields>(field: Field, after: Account[Field] | undefined) {
    if (after === undefined || isDeepStrictEqual(account[field], after)) return
    changes.push({ field, before: account[field], after })
    account[field] = after
  }

  set('first_name', draft.firstName)
  set('last_name', draft.lastName)
  set('language', draft.language)
  set('is_active', draft.isActive)
  set('tags', draft.tags && tidyTags(draft.tags.map((tag) => tag.toLowerCase())).slice(0, MAX_TAGS))

  const { address, phone } = draft
  const isNewPlace = address && !account.addresses.some((known) => isSamePlace(known, address))
  // A stranger may have registered with this email, and would get to read where its owner lives.
  if (account.isUnproven && (isNewPlace || (phone && phone !== account.phone))) {
    problem = 'unconfirmed_account'
  } else {
    set('phone', phone)
    if (isNewPlace && account.addresses.length < MAX_ADDRESSES) {
      account.addresses.push(
        compact({ first_name: account.first_name, last_name: account.last_name, ...address }),
      )
      const after = PLACE.flatMap((part) => address[part] || []).join(', ')
      changes.push({ field: 'address', before: null, after })
    }
  }

  if (draft.acceptsMarketing && account.hasWithdrawn) problem = 'consent_withdrawn'
  else {
    account.hasWithdrawn ||= account.accepts_marketing && draft.acceptsMarketing === false
    set('accepts_marketing', draft.acceptsMarketing)
  }
  return problem ? { changes, problem } : { changes }
}
