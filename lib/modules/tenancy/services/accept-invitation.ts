import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { acrossStores } from '@/db/system'
import { auditAccount } from '@/lib/auth/audit-account'
import { confirmPassword } from '@/lib/auth/change-password'
import { hashCode } from '@/lib/auth/one-time-codes'
import { realmOf } from '@/lib/auth/realm'
import type { Client } from '@/lib/auth/sessions'
import { type Context, forStore, type StoreContext } from '@/lib/kernel/context'
import { invalidField, isAppError, userNotActive } from '@/lib/kernel/errors'
import { invitationExpired, invitationNotFound, storeNotActive } from '../errors'
import { storeInvitations } from '../schema'
import type { acceptance } from '../shapes/team'
import { createUser } from './create-user'
import { findStore } from './find-tenants'
import { findUser, getUser, type User } from './find-user'
import { ownerIdOf } from './store-people'
import { changingTeam, listStoreRoles } from './store-roles'
import { findMember, namesOf, putInTeam } from './team'
import { updateUser } from './update-user'
import { accessOf } from './user-accounts'

/** Otherwise someone who is demoted or deactivated could still hand out what they have lost. */
async function senderStillMay(
  ctx: StoreContext,
  { invitedBy, roleIds }: typeof storeInvitations.$inferSelect,
) {
  if (!invitedBy) return true
  const sender = await getUser(ctx, invitedBy)
  const held = (sender.isActive && (await accessOf(ctx, sender, 'store'))?.permissions) || []
  const offered = (await listStoreRoles(ctx)).filter(({ id }) => roleIds.includes(id))
  return (
    held === 'all' ||
    ['team.manage', ...offered.flatMap((role) => role.permissions)].every((code) => held.includes(code))
  )
}

async function open(caller: Context, token: string) {
  const ofToken = eq(storeInvitations.tokenHash, hashCode(token))
  const [invitation] = await acrossStores(caller).select().from(storeInvitations).where(ofToken)
  if (!invitation) throw invitationNotFound()
  if (invitation.expiresAt <= caller.now()) throw invitationExpired()
  const store = await findStore({ id: invitation.storeId }, caller)
  if (!store) throw storeNotActive()
  const ctx = forStore(caller, store)
  if (!(await senderStillMay(ctx, invitation))) throw invitationExpired()
  return { ctx, invitation, ofToken, known: await findUser(caller, invitation.email) }
}

/** An account that never proved its address may be a stranger's, so the link alone does not let it in. */
const needsOf = (known: User | undefined) =>
  known ? (known.emailVerifiedAt ? 'nothing' : 'password') : 'account'

export async function describeInvitation(caller: Context, token: string) {
  const { ctx, invitation, known } = await open(caller, token)
  return {
    email: invitation.email,
    store_name: ctx.store.name,
    store_code: ctx.store.code,
    roles: namesOf(await listStoreRoles(ctx), invitation.roleIds),
    needs: needsOf(known) as ReturnType<typeof needsOf>,
  }
}

export async function acceptInvitation(caller: Context, input: z.output<typeof acceptance>, client: Client) {
  const { ctx, invitation, ofToken, known } = await open(caller, input.token)
  const [realm, { password = '' }] = [realmOf(ctx, 'store'), input]
  if (needsOf(known) !== 'nothing' && !password) throw invalidField('password', 'missing')
  if (known && needsOf(known) === 'password') {
    await confirmPassword(ctx, realm, known, { password, address: client.address }).catch(
      (error: unknown) => {
        throw isAppError(error) && error.code === 'WRONG_PASSWORD'
          ? invalidField('password', 'not_the_password')
          : error
      },
    )
  }
  if (known && !known.isActive) throw userNotActive()

  return changingTeam(ctx, async (ctx) => {
    if ((await ctx.db.delete(storeInvitations).where(ofToken).returning()).length === 0)
      throw invitationNotFound()
    const profile = { firstName: input.first_name, lastName: input.last_name, platformId: ctx.platform.id }
    const user = known ?? (await createUser(ctx, { ...profile, email: invitation.email, password }))
    // Someone else has opened an account with this address in the last moment.
    if ('isNew' in user && !user.isNew) throw invalidField('password', 'not_the_password')
    if (!user.emailVerifiedAt) await updateUser(ctx, user.id, { emailVerifiedAt: ctx.now() })
    if (!(await findMember(ctx, user.id))) await putInTeam(ctx, user.id, invitation.roleIds)

    await auditAccount(ctx, realm, user, client, 'member.joined')
    await ctx.modules.ports.notify(ctx, {
      userIds: [...new Set([await ownerIdOf(ctx), invitation.invitedBy ?? []].flat())],
      surface: 'store',
      message: 'tenancy.notices.joined',
      values: { name: user.name },
      path: '/team',
    })
    return { email: user.email, store_code: ctx.store.code }
  })
}
