import { eq, inArray } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { merchants, storeMemberRoles, storeMembers } from '../schema'
import { listStoreRoles } from './store-roles'

export const merchantOf = async (ctx: StoreContext) =>
  one(await ctx.db.select().from(merchants).where(eq(merchants.id, ctx.store.merchantId)))

export const ownerIdOf = async (ctx: StoreContext) => (await merchantOf(ctx)).ownerUserId

/** The owner, and the staff who hold `permission` through one of their roles. */
export async function userIdsWithPermission(ctx: StoreContext, permission: string): Promise<number[]> {
  const roles = (await listStoreRoles(ctx)).filter((role) => role.permissions.includes(permission))
  const staff = await ctx.db
    .select({ id: storeMembers.userId })
    .from(storeMembers)
    .innerJoin(storeMemberRoles, eq(storeMemberRoles.memberId, storeMembers.id))
    .where(
      inArray(
        storeMemberRoles.roleId,
        roles.map((role) => role.id),
      ),
    )
  return [...new Set([await ownerIdOf(ctx), ...staff.map(({ id }) => id)])]
}
