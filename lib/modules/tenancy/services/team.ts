import { asc, desc, eq, inArray, or, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { closeStoreSessions } from '@/lib/auth/sessions'
import type { StoreContext } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { cannotModifySelf, ownerIsFixed, userNotFound } from '../errors'
import { storeInvitations, storeMemberRoles, storeMembers, users } from '../schema'
import type { MemberView, RoleView } from '../shapes/team'
import { userFields } from './find-user'
import { ownerIdOf } from './store-people'
import { changingTeam, grantableRoles, listStoreRoles } from './store-roles'

export const namesOf = (roles: RoleView[], ids: number[]) =>
  roles.filter((role) => ids.includes(role.id)).map(({ id, name }) => ({ id, name }))

/** The owner, then the staff. */
export async function listTeam(ctx: StoreContext, query: Paging & { id?: number }) {
  const [ownerId, roles, db] = [await ownerIdOf(ctx), await listStoreRoles(ctx), acrossStores(ctx)]
  const staff = db
    .select({ id: storeMembers.userId })
    .from(storeMembers)
    .where(eq(storeMembers.storeId, ctx.store.id))
  const inTeam = or(eq(users.id, ownerId), inArray(users.id, staff))
  const where = query.id ? sql`${inTeam} and ${eq(users.id, query.id)}` : inTeam
  const roleIds = sql<number[]>`(select coalesce(json_agg(h.role_id), '[]') from store_members t
    join store_member_roles h on h.store_id = t.store_id and h.member_id = t.id
    where t.store_id = ${ctx.store.id} and t.user_id = users.id)`
  const rows = await db
    .select({ ...userFields, roleIds })
    .from(users)
    .where(where)
    .orderBy(desc(eq(users.id, ownerId)), asc(users.id))
    .offset(query.skip)
    .limit(query.limit)
  const members = rows.map(
    (user): MemberView => ({
      id: user.id,
      name: user.name,
      email: user.email,
      is_owner: user.id === ownerId,
      is_active: user.isActive,
      roles: namesOf(roles, user.roleIds),
      last_login_at: user.lastLoginAt?.toISOString() ?? null,
    }),
  )
  return { members, ...pageOf(query, await db.$count(users, where)) }
}

export const findMember = async (ctx: StoreContext, id: number): Promise<MemberView | undefined> =>
  (await listTeam(ctx, { id, skip: 0, limit: 1 })).members[0]

export async function getMember(ctx: StoreContext, id: number): Promise<MemberView> {
  const member = await findMember(ctx, id)
  if (!member) throw userNotFound()
  return member
}

/** Makes a user a member of the staff, in exactly these roles. The caller has checked them. */
export async function putInTeam(ctx: StoreContext, userId: number, roleIds: number[]): Promise<void> {
  const { id: memberId } = one(
    await ctx.db
      .insert(storeMembers)
      .values({ userId, createdAt: ctx.now() })
      .onConflictDoUpdate({ target: [storeMembers.storeId, storeMembers.userId], set: { userId } })
      .returning(),
  )
  await ctx.db.delete(storeMemberRoles).where(eq(storeMemberRoles.memberId, memberId))
  await ctx.db.insert(storeMemberRoles).values([...new Set(roleIds)].map((roleId) => ({ memberId, roleId })))
}

/** Nobody changes the owner, themselves, or someone who may do more than they. */
async function requireChangeable(ctx: StoreContext, roles: RoleView[], id: number): Promise<void> {
  const member = await getMember(ctx, id)
  if (member.is_owner) throw ownerIsFixed()
  if (ctx.actor.kind === 'user' && ctx.actor.id === id) throw cannotModifySelf()
  grantableRoles(
    ctx,
    roles,
    member.roles.map((role) => role.id),
  )
}

export function setMemberRoles(ctx: StoreContext, id: number, roleIds: number[]) {
  return changingTeam(ctx, async (ctx, roles) => {
    await requireChangeable(ctx, roles, id)
    grantableRoles(ctx, roles, roleIds)
    await putInTeam(ctx, id, roleIds)
    return getMember(ctx, id)
  })
}

/** Their open invitations go too, or they could let themselves back in under another address. */
export function removeMember(ctx: StoreContext, id: number) {
  return changingTeam(ctx, async (ctx, roles) => {
    await requireChangeable(ctx, roles, id)
    await ctx.db.delete(storeMembers).where(eq(storeMembers.userId, id))
    await closeStoreSessions(ctx, ctx.store.id, id)
    await ctx.db.delete(storeInvitations).where(eq(storeInvitations.invitedBy, id))
  })
}
