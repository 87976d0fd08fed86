import { and, asc, count, eq, gte, type SQL, sql } from 'drizzle-orm'
import { matchesSearch, one, ordering } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { findSecondFactor } from '@/lib/auth/second-factor'
import { reachOf } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { userNotFound } from '../errors'
import {
  adminRoles,
  adminUserRoles,
  merchants,
  platformAdmins,
  platforms,
  storeMembers,
  stores,
  users,
} from '../schema'
import { USER_KINDS, type UserDetail } from '../shapes/users'
import { getUser, presentUser, userFields, userName } from './find-user'
import { merchantOn, onPlatforms, reachFor, userBeyond, userOn } from './reach'
import { roleName } from './role-rules'

const IS = {
  admin: sql<boolean>`exists (select from admin_user_roles g where g.user_id = users.id)`,
  owner: sql<boolean>`exists (select from merchants m where m.owner_user_id = users.id)`,
  staff: sql<boolean>`exists (select from store_members t where t.user_id = users.id)`,
}

const SORTABLE = {
  name: sql`lower(${userName})`,
  created_at: users.createdAt,
  last_login_at: sql`coalesce(users.last_login_at, '-infinity')`,
}

interface Query extends Paging {
  sort: string
  search?: string
  id?: number
  kind?: keyof typeof IS
  is_active?: boolean
}

export async function listUsers(ctx: Context, query: Query) {
  const db = acrossStores(ctx)
  const where = and(
    userOn(reachFor(ctx, query)),
    query.id ? eq(users.id, query.id) : undefined,
    query.kind && IS[query.kind],
    query.is_active === undefined ? undefined : eq(users.isActive, query.is_active),
    matchesSearch(query.search, userName, users.username, users.email),
  )
  const rows = await db
    .select({ ...userFields, ...IS })
    .from(users)
    .where(where)
    .orderBy(...ordering(query.sort, SORTABLE, users.id))
    .offset(query.skip)
    .limit(query.limit)
  const views = rows.map((row) => ({ ...presentUser(row), kinds: USER_KINDS.filter((kind) => row[kind]) }))
  return { users: views, ...pageOf(query, await db.$count(users, where)) }
}

export async function userStats(ctx: Context) {
  const those = (condition: SQL) => sql<number>`count(*) filter (where ${condition})`
  const monthAgo = new Date(ctx.now().getTime() - 30 * 86_400_000)
  return one(
    await acrossStores(ctx)
      .select({
        total_users: count(),
        active_users: those(eq(users.isActive, true)),
        inactive_users: those(eq(users.isActive, false)),
        admin_users: those(IS.admin),
        owner_users: those(IS.owner),
        staff_users: those(IS.staff),
        new_users: those(gte(users.createdAt, monthAgo)),
      })
      .from(users)
      .where(userOn(reachFor(ctx, {}))),
  )
}

/** With the user's places, as far as the admin's platforms go. */
export async function describeUser(ctx: Context, id: number): Promise<UserDetail> {
  const [listed] = (await listUsers(ctx, { id, skip: 0, limit: 1, sort: 'name' })).users
  if (!listed) throw userNotFound()
  const [db, reach] = [acrossStores(ctx), reachOf(ctx)]
  const roles = await db
    .select({ role: adminRoles })
    .from(adminUserRoles)
    .innerJoin(adminRoles, eq(adminRoles.id, adminUserRoles.roleId))
    .where(eq(adminUserRoles.userId, id))
    .orderBy(asc(adminRoles.id))
  return {
    ...listed,
    platform_id: (await getUser(ctx, id)).platformId,
    is_shared: (await db.$count(users, and(eq(users.id, id), userBeyond(reach)))) > 0,
    totp_enabled: Boolean((await findSecondFactor(ctx, { storeId: null }, id))?.enabledAt),
    admin_roles: roles.map(({ role }) => ({ id: role.id, name: roleName(ctx, role) })),
    admin_platforms: await db
      .select({ id: platforms.id, name: platforms.name })
      .from(platformAdmins)
      .innerJoin(platforms, eq(platforms.id, platformAdmins.platformId))
      .where(and(eq(platformAdmins.userId, id), onPlatforms('platforms.id', reach)))
      .orderBy(asc(platforms.id)),
    merchants: await db
      .select({ id: merchants.id, name: merchants.name })
      .from(merchants)
      .where(and(eq(merchants.ownerUserId, id), merchantOn('merchants', reach)))
      .orderBy(asc(merchants.id)),
    stores: await db
      .select({ id: stores.id, name: stores.name })
      .from(storeMembers)
      .innerJoin(stores, eq(stores.id, storeMembers.storeId))
      .where(and(eq(storeMembers.userId, id), onPlatforms('stores.platform_id', reach)))
      .orderBy(asc(stores.id)),
  }
}
