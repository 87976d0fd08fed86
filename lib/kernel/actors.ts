import type { Language } from '@/lib/i18n/languages'
import { insufficientPermissions, invalidToken } from './errors'
import type { MenuLayout, Platform } from './tenants'

interface Person {
  id: number
  sessionId: string
  name: string
  email: string
  language: Language | null
}

/** An admin, an owner or a member of staff. */
export interface UserActor extends Person {
  kind: 'user'
  permissions: 'all' | readonly string[]
  mustChangePassword: boolean
  /** Set in the merchant portal: the platforms of the merchants that they own. */
  ownPlatformIds?: readonly number[]
  /** Set in the admin area. */
  admin?: { platformIds: 'all' | readonly number[]; menu: MenuLayout | null }
}

export interface CustomerActor extends Person {
  kind: 'customer'
}

/** `system` is a job or a CLI command. */
export type Actor = UserActor | CustomerActor | { kind: 'anonymous' } | { kind: 'system' }

export const isSignedIn = (actor: Actor): actor is UserActor | CustomerActor => 'sessionId' in actor

export function can(actor: Actor, permission: string): boolean {
  if (actor.kind === 'system') return true
  return actor.kind === 'user' && (actor.permissions === 'all' || actor.permissions.includes(permission))
}

export function requirePermission(actor: Actor, permission: string): void {
  if (!can(actor, permission)) throw insufficientPermissions({ permission })
}

export function signedInPerson({ actor }: { actor: Actor }): UserActor | CustomerActor {
  if (!isSignedIn(actor)) throw invalidToken()
  return actor
}

export function signedInUser({ actor }: { actor: Actor }): UserActor {
  if (actor.kind !== 'user') throw invalidToken()
  return actor
}

export function signedInCustomer({ actor }: { actor: Actor }): CustomerActor {
  if (actor.kind !== 'customer') throw invalidToken()
  return actor
}

/** Who did it, for histories. Empty for the system and for shoppers. */
export const staffOf = ({ actor }: { actor: Actor }) =>
  actor.kind === 'user' ? { userId: actor.id, userName: actor.name } : { userId: null, userName: null }

/** The platforms whose things an admin may open. Undefined where nothing limits them, as for a super admin. */
export function reachOf({ actor }: { actor: Actor }): number[] | undefined {
  const ids = actor.kind === 'user' ? actor.admin?.platformIds : undefined
  return ids && ids !== 'all' ? [...ids] : undefined
}

/** The platform to which an admin's lists and figures keep. A platform admin always has one selected. */
export const selectedPlatformId = ({ actor, platform }: { actor: Actor; platform: Platform | null }) =>
  actor.kind === 'user' && actor.admin ? platform?.id : undefined
