import type { IconNode } from 'lucide'
import type { ReactNode } from 'react'
import type { StoreContext } from '@/lib/kernel/context'
import { defineProviderPoint } from '@/lib/kernel/providers'
import { defineSlot } from '@/lib/kernel/slots'

export interface AccountLink {
  /** A message key. */
  label: string
  /** Below the shop's root, and below `/account`. */
  path: string
  icon: IconNode
  order: number
}

/** Entries for the menu of a customer's account. Display only. */
export const accountLinks =
  defineProviderPoint<(ctx: StoreContext) => Promise<AccountLink[]>>('account-links')

/** The account's heading and menu, around a page's own content. `path` is the menu entry that it belongs to. */
export const accountFrame = defineSlot<{
  path: string
  title: string
  text?: string
  /** Beside the title. */
  aside?: ReactNode
  children: ReactNode
}>('storefront.account-frame')

/** Cards in the main column of a customer's page in the dashboard. */
export const customerSections = defineSlot<{ customerId: number }>('store.customer-sections')

/** Cards in its side column. */
export const customerPanels = defineSlot<{ customerId: number }>('store.customer-panels')

export interface Identity {
  /** Null for someone who only ever ordered as a guest. */
  customerId: number | null
  /** Null unless it is known to be theirs: anyone can open an account in another's address. */
  provenEmail: string | null
}

/** What one module knows of a person, and others need in order to find their own rows. */
export interface Traces {
  orderIds: number[]
  vatNumbers: string[]
  /** Dashboard pages that are about them, below its root. */
  dashboardPaths: string[]
}

export type Person = Identity & Traces

/** A module's part in exporting and erasing what a store holds about one person. */
export interface PersonalData {
  trace?(ctx: StoreContext, identity: Identity): Promise<Partial<Traces>>
  /** Ties what was done as a guest with a proven address to the account, which keeps it if the address changes. */
  adopt?(ctx: StoreContext, customerId: number, provenEmail: string): Promise<void>
  /** Sections of the exported file, by name, in the API's form. They hold no key, token or signed link. */
  export?(ctx: StoreContext, person: Person): Promise<Record<string, unknown>>
  /** Throws while something forbids the erasure. In its transaction, all of these run before the first `erase`. */
  checkErasure?(ctx: StoreContext, person: Person): Promise<void>
  /** Runs in the erasure's transaction. Rows with a cascading key to the customer go by themselves. */
  erase?(ctx: StoreContext, person: Person): Promise<void>
}

/** Asked of every installed module, as one that is switched off still has its data. A failure is the caller's. */
export const personalData = defineProviderPoint<PersonalData>('personal-data')
