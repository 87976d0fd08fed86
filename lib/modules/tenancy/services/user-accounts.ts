import { asc, eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Accounts } from '@/lib/kernel/accounts'
import type { UserActor } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { adminRequired, invalidCredentials, invalidToken, userNotActive } from '@/lib/kernel/errors'
import { ADMIN_ACCESS } from '@/lib/kernel/permissions'
import type { Audience } from '@/lib/kernel/surfaces'
import { merchantNotActive } from '../errors'
import {
  adminRoles,
  adminUserRoles,
  merchants,
  platformAdmins,
  storeMemberRoles,
  storeMembers,
  storeRoles,
} from '../schema'
import { findUser, getUser, type User } from './find-user'
import { permissionsOfRole } from './role-rules'
import { updateUser } from './update-user'

type Access = Pick<UserActor, 'permissions' | 'admin' | 'ownPlatformIds'>

const ownedBy = (ctx: Context, user: User) =>
  acrossStores(ctx)
    .select({ id: merchants.id, isActive: merchants.isActive, platformId: merchants.platformId })
    .from(merchants)
    .where(eq(merchants.ownerUserId, user.id))
    .orderBy(asc(merchants.id))

async function adminAccess(ctx: Context, user: User): Promise<Access | undefined> {
  const [db, menu] = [acrossStores(ctx), user.adminMenu]
  if (user.isSuperAdmin) return { permissions: 'all', admin: { platformIds: 'all', menu } }
  const roles = await db
    .select({ preset: adminRoles.preset, permissions: adminRoles.permissions })
    .from(adminUserRoles)
    .innerJoin(adminRoles, eq(adminRoles.id, adminUserRoles.roleId))
    .where(eq(adminUserRoles.userId, user.id))
  const permissions = [...new Set(roles.flatMap((role) => permissionsOfRole(ctx, 'admin', role)))]
  const own = await db
    .select()
    .from(platformAdmins)
    .where(eq(platformAdmins.userId, user.id))
    .orderBy(asc(platformAdmins.platformId))
  if (!permissions.includes(ADMIN_ACCESS) || own.length === 0) return undefined
  return { permissions, admin: { platformIds: own.map((row) => row.platformId), menu } }
}

async function staffAccess(ctx: Context, user: User): Promise<Access | undefined> {
  const roles = await ctx.db
    .select({ preset: storeRoles.preset, permissions: storeRoles.permissions })
    .from(storeMembers)
    .leftJoin(storeMemberRoles, eq(storeMemberRoles.memberId, storeMembers.id))
    .leftJoin(storeRoles, eq(storeRoles.id, storeMemberRoles.roleId))
    .where(eq(storeMembers.userId, user.id))
  const held = roles.flatMap(({ preset, permissions }) =>
    permissionsOfRole(ctx, 'store', { preset, permissions: permissions ?? [] }),
  )
  return roles.length > 0 ? { permissions: [...new Set(held)] } : undefined
}

/** What a user may do on a surface (in `ctx.store`, for the store's), or undefined if they have no place there. */
export async function accessOf(ctx: Context, user: User, audience: Audience): Promise<Access | undefined> {
  if (audience === 'admin') return adminAccess(ctx, user)
  if (audience === 'store' && !ctx.store) return undefined
  const owned = (await ownedBy(ctx, user)).filter(({ isActive }) => isActive)
  if (audience === 'merchant') {
    return owned.length > 0
      ? { permissions: 'all', ownPlatformIds: owned.map((row) => row.platformId) }
      : undefined
  }
  return owned.some(({ id }) => id === ctx.store?.merchantId)
    ? { permissions: 'all' }
    : staffAccess(ctx, user)
}

export const userAccounts: Accounts = {
  async identify(ctx, { audience, subjectId, sessionId }) {
    const user = await getUser(ctx, subjectId)
    if (!user.isActive) throw userNotActive()
    const access = await accessOf(ctx, user, audience)
    if (!access) throw audience === 'admin' ? adminRequired() : invalidToken()
    const { id, name, email, preferredLanguage: language, mustChangePassword } = user
    return { kind: 'user', id, sessionId, name, email, language, mustChangePassword, ...access }
  },
  find: findUser,
  update: (ctx, id, changes) =>
    updateUser(ctx, id, { ...changes, ...('passwordHash' in changes && { mustChangePassword: false }) }),
  async refusal(ctx, id, audience) {
    const user = await getUser(ctx, id)
    if (await accessOf(ctx, user, audience)) return undefined
    const isClosedOut = audience === 'merchant' && (await ownedBy(ctx, user)).length > 0
    return isClosedOut ? merchantNotActive() : invalidCredentials()
  },
}
