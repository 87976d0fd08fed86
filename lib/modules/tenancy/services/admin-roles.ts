import { asc, eq, sql } from 'drizzle-orm'
import type { z } from 'zod'
import { one, onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { roleInUse, roleNameTaken } from '../errors'
import { adminRoles } from '../schema'
import type { newRole, roleChanges } from '../shapes/team'
import { checkRoleInput, pickCustomRole, pickRole, presentRole } from './role-rules'

const CONFLICTS = {
  admin_roles_name_key: roleNameTaken,
  admin_user_roles_role_id_admin_roles_id_fk: roleInUse,
}

export async function listAdminRoles(ctx: Context) {
  const holders = sql<number>`(select count(*) from admin_user_roles g where g.role_id = admin_roles.id)`
  const rows = await acrossStores(ctx)
    .select({ role: adminRoles, holders })
    .from(adminRoles)
    .orderBy(asc(adminRoles.id))
  return rows.map(({ role, holders }) => presentRole(ctx, 'admin', role, holders))
}

export const getAdminRole = async (ctx: Context, id: number) => pickRole(await listAdminRoles(ctx), id)

export async function createAdminRole(ctx: Context, input: z.output<typeof newRole>) {
  checkRoleInput(ctx, 'admin', input, await listAdminRoles(ctx))
  const insert = acrossStores(ctx).insert(adminRoles).values(input).returning()
  return getAdminRole(ctx, one(await onViolation(insert, CONFLICTS)).id)
}

export async function updateAdminRole(ctx: Context, { id, ...changes }: z.output<typeof roleChanges>) {
  const roles = await listAdminRoles(ctx)
  const role = pickCustomRole(roles, id)
  checkRoleInput(
    ctx,
    'admin',
    changes,
    roles.filter((other) => other !== role),
  )
  const update = acrossStores(ctx)
    .update(adminRoles)
    .set({ ...changes, updatedAt: ctx.now() })
  await onViolation(update.where(eq(adminRoles.id, id)), CONFLICTS)
  return getAdminRole(ctx, id)
}

export async function deleteAdminRole(ctx: Context, id: number): Promise<void> {
  pickCustomRole(await listAdminRoles(ctx), id)
  await onViolation(acrossStores(ctx).delete(adminRoles).where(eq(adminRoles.id, id)), CONFLICTS)
}
