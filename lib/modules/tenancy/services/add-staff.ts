import { one } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { storeMemberRoles, storeMembers, storeRoles } from '../schema'

/** Makes a user a member of the store's staff, in a new role. */
export function addStaff(ctx: StoreContext, userId: number, role: { name: string; permissions: string[] }) {
  return transaction(ctx, async ({ db }) => {
    const member = one(await db.insert(storeMembers).values({ userId }).returning())
    const { id: roleId } = one(await db.insert(storeRoles).values(role).returning())
    await db.insert(storeMemberRoles).values({ memberId: member.id, roleId })
  })
}
