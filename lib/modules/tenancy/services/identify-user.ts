import { and, eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { UserActor } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { adminRequired, invalidToken, userNotActive } from '@/lib/kernel/errors'
import type { Identity } from '@/lib/kernel/ports'
import type { Audience } from '@/lib/kernel/surfaces'

import { merchants, storeMemberRoles, storeMembers, storeRoles } from '../schema'
import type { User } from './create-user'
import { getUser } from './find-user'

async function staffPermissions(ctx: Context, userId: number): Promise<string[] | undefined> {
  const roles = await ctx.db
    .select({ permissions: storeRoles.permissions })
    .from(storeMembers)
    .leftJoin(storeMemberRoles, eq(storeMemberRoles.memberId, storeMembers.id))
    .leftJoin(storeRoles, eq(storeRoles.id, storeMemberRoles.roleId))
    .where(eq(storeMembers.userId, userId))
  return roles.length > 0 ? [...new Set(roles.flatMap((role) => role.permissions ?? []))] : undefined
}

/** What a user may do on a surface (in `ctx.store`, for the store's), or undefined if they have no place there. */
export async function accessOf(
  ctx: Context,
  user: User,
  audience: Audience,
): Promise<UserActor['permissions'] | undefined> {
  if (audience === 'admin') return user.isSuperAdmin ? 'all' : undefined
  if (audience === 'store' && !ctx.store) return undefined
  const ofThisStore = audience === 'store' && ctx.store ? eq(merchants.id, ctx.store.merchantId) : undefined
  const owned = and(eq(merchants.ownerUserId, user.id), eq(merchants.isActive, true), ofThisStore)
  if (await acrossStores(ctx).$count(merchants, owned)) return 'all'
  return audience === 'store' ? staffPermissions(ctx, user.id) : undefined
}

export const identifyUser: Identity = async (ctx, { audience, subjectId, sessionId }) => {
  const user = await getUser(ctx, subjectId)
  if (!user.isActive) throw userNotActive()
  const permissions = await accessOf(ctx, user, audience)
  if (!permissions) throw audience === 'admin' ? adminRequired() : invalidToken()
  return {
    kind: 'user',
    id: user.id,
    sessionId,
    name: [user.firstName, user.lastName].filter(Boolean).join(' ') || user.username,
    email: user.email,
    language: user.preferredLanguage,
    permissions,
    mustChangePassword: user.mustChangePassword,
  }
}
