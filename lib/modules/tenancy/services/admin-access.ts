import { and, eq, inArray } from 'drizzle-orm'
import type { z } from 'zod'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { type Context, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { lastSuperAdmin } from '../errors'
import { adminRoles, adminUserRoles, platformAdmins, platforms, users } from '../schema'
import type { adminAccess } from '../shapes/users'
import { requireRightfulHolder } from './create-user'
import { getUser, isSuperAdmin } from './find-user'

export const lockSuperAdminRole = async (ctx: Context) =>
  one(
    await acrossStores(ctx)
      .select()
      .from(adminRoles)
      .where(eq(adminRoles.preset, 'super_admin'))
      .for('no key update'),
  )

/** Such changes take turns, or two super admins could each remove the other. */
export function keepingASuperAdmin(ctx: Context, userId: number, change: (ctx: Context) => Promise<void>) {
  return transaction(ctx, async (ctx) => {
    await lockSuperAdminRole(ctx)
    const user = await getUser(ctx, userId)
    await change(ctx)
    const someoneIsLeft = () => acrossStores(ctx).$count(users, and(isSuperAdmin, eq(users.isActive, true)))
    if (user.isSuperAdmin && !(await someoneIsLeft())) throw lastSuperAdmin()
  })
}

/** Replaces a user's admin roles and platforms. */
export function setAdminAccess(ctx: Context, userId: number, access: z.output<typeof adminAccess>) {
  return keepingASuperAdmin(ctx, userId, async (ctx) => {
    const db = acrossStores(ctx)
    const roles = await db
      .select()
      .from(adminRoles)
      .where(inArray(adminRoles.id, access.role_ids))
      .for('key share')
    if (roles.length < new Set(access.role_ids).size) throw invalidField('role_ids', 'unknown_role')
    if (roles.length > 0) requireRightfulHolder(ctx, await getUser(ctx, userId), 'role_ids')
    const isLimited = roles.length > 0 && !roles.some((role) => role.preset === 'super_admin')
    const platformIds = isLimited ? [...new Set(access.platform_ids)] : []
    if (isLimited && platformIds.length === 0) throw invalidField('platform_ids', 'too_few', { minimum: 1 })
    if ((await db.$count(platforms, inArray(platforms.id, platformIds))) < platformIds.length) {
      throw invalidField('platform_ids', 'unknown_platform')
    }

    await db.delete(adminUserRoles).where(eq(adminUserRoles.userId, userId))
    await db.delete(platformAdmins).where(eq(platformAdmins.userId, userId))
    if (roles.length > 0)
      await db.insert(adminUserRoles).values(roles.map(({ id }) => ({ userId, roleId: id })))
    if (isLimited)
      await db.insert(platformAdmins).values(platformIds.map((platformId) => ({ userId, platformId })))
  })
}
