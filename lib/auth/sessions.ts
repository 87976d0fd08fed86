import { randomUUID } from 'node:crypto'
import { and, eq, lt, ne } from 'drizzle-orm'
import { sessions, signInAttempts } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { settings } from '@/lib/config/settings'
import type { CustomerActor, UserActor } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidToken } from '@/lib/kernel/errors'
import type { Audience } from '@/lib/kernel/surfaces'
import { type Claims, signToken } from './tokens'

export interface Client {
  address: string
  userAgent: string | null
}

export const tokenLifetime = (audience: Audience) =>
  audience === 'storefront' ? 24 * 3600 : settings().JWT_EXPIRE_MINUTES * 60

const expiry = (ctx: Context, audience: Audience) =>
  new Date(ctx.now().getTime() + tokenLifetime(audience) * 1000)

/** Opens a session in `ctx.store`, if there is one, and answers its token. */
export async function openSession(ctx: Context, audience: Audience, subjectId: number, client: Client) {
  const session = { audience, subjectId, storeId: ctx.store?.id, expiresAt: expiry(ctx, audience) }
  const id = randomUUID()
  await acrossStores(ctx)
    .insert(sessions)
    .values({ ...session, id, ipAddress: client.address, userAgent: client.userAgent?.slice(0, 300) })
  return signToken({ ...session, sessionId: id }, ctx.now())
}

/** The one place where a token becomes a person. */
export async function authenticate(ctx: Context, claims: Claims): Promise<UserActor | CustomerActor> {
  if (claims.storeId !== ctx.store?.id) throw invalidToken()
  const live = await acrossStores(ctx).$count(sessions, eq(sessions.id, claims.sessionId))
  if (!live) throw invalidToken()
  const { users, customers } = ctx.modules.ports
  return (claims.audience === 'storefront' ? customers : users)(ctx, claims)
}

/** A fresh token for the same session, once a third of the old one's life has passed. */
export async function renewSession(ctx: Context, claims: Claims): Promise<string | undefined> {
  const remaining = (claims.expiresAt.getTime() - ctx.now().getTime()) / 1000
  if (remaining > (tokenLifetime(claims.audience) * 2) / 3) return undefined
  const expiresAt = expiry(ctx, claims.audience)
  await acrossStores(ctx).update(sessions).set({ expiresAt }).where(eq(sessions.id, claims.sessionId))
  return signToken({ ...claims, expiresAt }, ctx.now())
}

export async function closeSession(ctx: Context, sessionId: string): Promise<void> {
  await acrossStores(ctx).delete(sessions).where(eq(sessions.id, sessionId))
}

/** Signs a user out everywhere, except in the session given. */
export async function closeUserSessions(ctx: Context, userId: number, except?: string): Promise<void> {
  const others = except ? ne(sessions.id, except) : undefined
  await acrossStores(ctx)
    .delete(sessions)
    .where(and(eq(sessions.subjectId, userId), ne(sessions.audience, 'storefront'), others))
}

export async function purgeExpiredSignIns(ctx: Context): Promise<void> {
  await acrossStores(ctx).delete(sessions).where(lt(sessions.expiresAt, ctx.now()))
  await acrossStores(ctx).delete(signInAttempts).where(lt(signInAttempts.resetsAt, ctx.now()))
}
