import { randomUUID } from 'node:crypto'
import { and, desc, eq, gt, inArray, ne, or, sql } from 'drizzle-orm'
import { sessions } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { settings } from '@/lib/config/settings'
import type { SessionSubject } from '@/lib/kernel/accounts'
import type { CustomerActor, UserActor } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { invalidToken } from '@/lib/kernel/errors'
import type { Audience } from '@/lib/kernel/surfaces'
import { sessionNotFound } from './errors'
import { type Realm, realmOf } from './realm'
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
export async function openSession(
  ctx: Context,
  { audience, subjectId, openedFrom }: { audience: Audience; subjectId: number; openedFrom?: string },
  client: Client,
) {
  const session = { audience, subjectId, storeId: ctx.store?.id, expiresAt: expiry(ctx, audience) }
  const [id, now] = [randomUUID(), ctx.now()]
  const device = { ipAddress: client.address, userAgent: client.userAgent?.slice(0, 300) }
  await acrossStores(ctx)
    .insert(sessions)
    .values({ ...session, ...device, id, openedFrom, createdAt: now, renewedAt: now })
  return signToken({ ...session, sessionId: id }, now)
}

/** The one place where a token becomes a person. */
export async function authenticate(ctx: Context, claims: Claims): Promise<UserActor | CustomerActor> {
  if (claims.storeId !== ctx.store?.id) throw invalidToken()
  const live = await acrossStores(ctx).$count(sessions, eq(sessions.id, claims.sessionId))
  if (!live) throw invalidToken()
  return realmOf(ctx, claims.audience).accounts.identify(ctx, claims)
}

/** A fresh token for a session that is open. */
export async function reissueToken(ctx: Context, subject: SessionSubject): Promise<string> {
  const expiresAt = expiry(ctx, subject.audience)
  await acrossStores(ctx)
    .update(sessions)
    .set({ expiresAt, renewedAt: ctx.now() })
    .where(eq(sessions.id, subject.sessionId))
  return signToken({ ...subject, storeId: ctx.store?.id, expiresAt }, ctx.now())
}

/** The same, once a third of the old token's life has passed. */
export async function renewSession(ctx: Context, claims: Claims): Promise<string | undefined> {
  const remaining = (claims.expiresAt.getTime() - ctx.now().getTime()) / 1000
  return remaining > (tokenLifetime(claims.audience) * 2) / 3 ? undefined : reissueToken(ctx, claims)
}

/** A user's sessions are those of all three dashboards. */
const sessionsOf = ({ storeId }: Pick<Realm, 'storeId'>, ...accountIds: number[]) =>
  and(
    inArray(sessions.subjectId, accountIds),
    storeId === null
      ? ne(sessions.audience, 'storefront')
      : and(eq(sessions.audience, 'storefront'), eq(sessions.storeId, storeId)),
  )

export const listSessions = (ctx: Context, realm: Pick<Realm, 'storeId'>, accountId: number) =>
  acrossStores(ctx)
    .select({
      session: sessions,
      storeName: sql<string | null>`(select name from stores where id = sessions.store_id)`,
    })
    .from(sessions)
    .where(and(sessionsOf(realm, accountId), gt(sessions.expiresAt, ctx.now())))
    .orderBy(desc(sessions.renewedAt))
    .limit(200)

/** Also closes those that were opened from it, other than `except`. */
export async function closeSession(
  ctx: Context,
  realm: Realm,
  accountId: number,
  id: string,
  except?: string,
) {
  const spared = except && except !== id ? ne(sessions.id, except) : undefined
  const closed = await acrossStores(ctx)
    .delete(sessions)
    .where(and(sessionsOf(realm, accountId), or(eq(sessions.id, id), eq(sessions.openedFrom, id)), spared))
    .returning({ id: sessions.id })
  if (closed.length === 0) throw sessionNotFound()
}

/** Signs an account out everywhere, except in the session given. */
export async function closeAllSessions(
  ctx: Context,
  realm: Pick<Realm, 'storeId'>,
  accountId: number,
  except?: string,
): Promise<void> {
  const others = except ? ne(sessions.id, except) : undefined
  await acrossStores(ctx)
    .delete(sessions)
    .where(and(sessionsOf(realm, accountId), others))
}

export async function closeSessionsOfAll(ctx: Context, realm: Pick<Realm, 'storeId'>, accountIds: number[]) {
  await acrossStores(ctx)
    .delete(sessions)
    .where(sessionsOf(realm, ...accountIds))
}

/** Signs a user out of one store's dashboard. */
export async function closeStoreSessions(ctx: Context, storeId: number, userId: number): Promise<void> {
  await acrossStores(ctx)
    .delete(sessions)
    .where(and(sessionsOf({ storeId: null }, userId), eq(sessions.storeId, storeId)))
}
