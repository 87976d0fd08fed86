import { arrayContains, asc, eq, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { one, takeTurns } from '@/db/queries'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { STORE_PRESETS } from '@/lib/kernel/permissions'
import { roleInUse } from '../errors'
import { storeInvitations, storeRoles } from '../schema'
import type { newRole, RoleView, roleChanges } from '../shapes/team'
import { checkRoleInput, pickCustomRole, pickRole, presentRole, requireWithinOwn } from './role-rules'

const MAX_ROLES = 100

export async function addPresetRoles(ctx: StoreContext): Promise<void> {
  await ctx.db.insert(storeRoles).values(STORE_PRESETS.map((preset) => ({ preset })))
}

export async function listStoreRoles(ctx: StoreContext): Promise<RoleView[]> {
  const holders = sql<number>`(select count(*) from store_member_roles h where h.role_id = store_roles.id)`
  const rows = await ctx.db.select({ role: storeRoles, holders }).from(storeRoles).orderBy(asc(storeRoles.id))
  return rows.map(({ role, holders }) => presentRole(ctx, 'store', role, holders))
}

export const getStoreRole = async (ctx: StoreContext, id: number) => pickRole(await listStoreRoles(ctx), id)

/** A store's changes to roles, members and invitations take turns, so that what each one checked still holds. */
export function changingTeam<T>(
  ctx: StoreContext,
  work: (ctx: StoreContext, roles: RoleView[]) => Promise<T>,
) {
  return transaction(ctx, async (ctx) => {
    await ctx.db.execute(takeTurns(`team ${ctx.store.id}`))
    return work(ctx, await listStoreRoles(ctx))
  })
}

/** The roles of `ids`, which the caller must be able to hand out. */
export function grantableRoles(ctx: StoreContext, roles: RoleView[], ids: number[]): RoleView[] {
  const chosen = roles.filter((role) => ids.includes(role.id))
  if (chosen.length < new Set(ids).size) throw invalidField('role_ids', 'unknown_role')
  requireWithinOwn(
    ctx,
    chosen.flatMap((role) => role.permissions),
  )
  return chosen
}

export function createStoreRole(ctx: StoreContext, { name, permissions }: z.output<typeof newRole>) {
  return changingTeam(ctx, async (ctx, roles) => {
    checkRoleInput(ctx, 'store', { name, permissions }, roles)
    requireWithinOwn(ctx, permissions)
    if (roles.length >= MAX_ROLES) throw invalidField('name', 'too_many_roles', { maximum: MAX_ROLES })
    return presentRole(
      ctx,
      'store',
      one(await ctx.db.insert(storeRoles).values({ name, permissions }).returning()),
      0,
    )
  })
}

export function updateStoreRole(ctx: StoreContext, { id, name, permissions }: z.output<typeof roleChanges>) {
  return changingTeam(ctx, async (ctx, roles) => {
    const role = pickCustomRole(roles, id)
    checkRoleInput(
      ctx,
      'store',
      { name, permissions },
      roles.filter((other) => other !== role),
    )
    requireWithinOwn(ctx, [...role.permissions, ...(permissions ?? [])])
    await ctx.db
      .update(storeRoles)
      .set({ name, permissions, updatedAt: ctx.now() })
      .where(eq(storeRoles.id, id))
    return getStoreRole(ctx, id)
  })
}

export function deleteStoreRole(ctx: StoreContext, id: number) {
  return changingTeam(ctx, async (ctx, roles) => {
    const role = pickCustomRole(roles, id)
    requireWithinOwn(ctx, role.permissions)
    const invited = await ctx.db.$count(storeInvitations, arrayContains(storeInvitations.roleIds, [id]))
    if (role.member_count + invited > 0) throw roleInUse()
    await ctx.db.delete(storeRoles).where(eq(storeRoles.id, id))
  })
}
