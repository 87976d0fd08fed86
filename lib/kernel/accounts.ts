import type { Language } from '@/lib/i18n/languages'
import type { CustomerActor, UserActor } from './actors'
import type { Context } from './context'
import type { AppError } from './errors'
import type { Audience } from './surfaces'

export interface SessionSubject {
  audience: Audience
  subjectId: number
  sessionId: string
  /** The platform that an admin has selected. */
  platformId?: number
}

/** What signing in knows of a user or a customer. */
export interface Account {
  id: number
  email: string
  name: string
  preferredLanguage: Language | null
  passwordHash: string | null
  emailVerifiedAt: Date | null
  isActive: boolean
  /** Where a user's account was opened. */
  platformId?: number | null
}

/** A new `passwordHash` is the person's own, so it also ends a temporary password. */
export type AccountChanges = Partial<
  Pick<Account, 'email' | 'passwordHash' | 'emailVerifiedAt' | 'preferredLanguage'> & { lastLoginAt: Date }
>

/** The users, or the customers of `ctx.store`. */
export interface Accounts {
  /** Loads the person behind a live session as they are now, or throws if they have lost their access. */
  identify(ctx: Context, subject: SessionSubject): Promise<UserActor | CustomerActor>
  /** By id, or by email or username. */
  find(ctx: Context, key: number | string): Promise<Account | undefined>
  update(ctx: Context, id: number, changes: AccountChanges): Promise<void>
  /** Why this account has no place on a surface, if it has none. */
  refusal?(ctx: Context, id: number, audience: Audience): Promise<AppError | undefined>
  /** Only where anyone may open an account. */
  create?(ctx: Context, person: { email: string; firstName: string; lastName: string }): Promise<Account>
}
