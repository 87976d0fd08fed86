import { desc, eq } from 'drizzle-orm'
import type { z } from 'zod'
import { one, onViolation } from '@/db/queries'
import { hashCode, randomCode } from '@/lib/auth/one-time-codes'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { type Paging, pageOf } from '@/lib/operations/fields'
import { dashboardUrl } from '@/lib/routing/links'
import { alreadyInTeam, alreadyInvited, invitationNotFound } from '../errors'
import { storeInvitations } from '../schema'
import { invitationDays } from '../settings'
import type { InvitationView, newInvitation, RoleView } from '../shapes/team'
import { findUser } from './find-user'
import { changingTeam, grantableRoles, listStoreRoles } from './store-roles'
import { findMember, namesOf } from './team'

type Invitation = typeof storeInvitations.$inferSelect

const present = (ctx: StoreContext, roles: RoleView[], invitation: Invitation): InvitationView => ({
  id: invitation.id,
  email: invitation.email,
  roles: namesOf(roles, invitation.roleIds),
  is_expired: invitation.expiresAt <= ctx.now(),
  expires_at: invitation.expiresAt.toISOString(),
  created_at: invitation.createdAt.toISOString(),
})

export async function listInvitations(ctx: StoreContext, paging: Paging) {
  const roles = await listStoreRoles(ctx)
  const rows = await ctx.db
    .select()
    .from(storeInvitations)
    .orderBy(desc(storeInvitations.id))
    .offset(paging.skip)
    .limit(paging.limit)
  return {
    invitations: rows.map((row) => present(ctx, roles, row)),
    sends_mail: await ctx.modules.ports.mail.isConfigured(ctx),
    ...pageOf(paging, await ctx.db.$count(storeInvitations)),
  }
}

async function load(ctx: StoreContext, id: number): Promise<Invitation> {
  const [invitation] = await ctx.db.select().from(storeInvitations).where(eq(storeInvitations.id, id))
  if (!invitation) throw invitationNotFound()
  return invitation
}

export const getInvitation = async (ctx: StoreContext, id: number) =>
  present(ctx, await listStoreRoles(ctx), await load(ctx, id))

/** The link goes to the mailbox alone: opening it counts as proof of the address. */
async function mailLink(ctx: StoreContext, { email, language }: Pick<Invitation, 'email' | 'language'>) {
  const [token, days, { userId, userName }] = [randomCode(), await invitationDays.read(ctx), staffOf(ctx)]
  await ctx.modules.ports.mail.send(ctx, {
    to: email,
    language,
    template: 'tenancy.mail.invitation',
    values: { store: ctx.store.name, inviter: userName ?? ctx.store.name, days },
    link: `${dashboardUrl(ctx.origin, ctx.store)}/invitation?token=${token}`,
    linkIsSecret: true,
  })
  return {
    tokenHash: hashCode(token),
    invitedBy: userId,
    expiresAt: new Date(ctx.now().getTime() + days * 86_400_000),
  }
}

export function inviteStaff(
  ctx: StoreContext,
  { email, role_ids, ...input }: z.output<typeof newInvitation>,
) {
  return changingTeam(ctx, async (ctx, roles) => {
    const roleIds = grantableRoles(ctx, roles, role_ids).map(({ id }) => id)
    const known = await findUser(ctx, email)
    if (known && (await findMember(ctx, known.id))) throw alreadyInTeam()
    const language = input.language ?? known?.preferredLanguage ?? ctx.language
    const link = await mailLink(ctx, { email, language })
    const insert = ctx.db
      .insert(storeInvitations)
      .values({ email, language, roleIds, ...link, createdAt: ctx.now() })
    return present(
      ctx,
      roles,
      one(await onViolation(insert.returning(), { store_invitations_email_key: alreadyInvited })),
    )
  })
}

/** The earlier link stops working. */
export function resendInvitation(ctx: StoreContext, id: number) {
  return changingTeam(ctx, async (ctx, roles) => {
    const invitation = await load(ctx, id)
    grantableRoles(ctx, roles, invitation.roleIds)
    const link = await mailLink(ctx, invitation)
    await ctx.db.update(storeInvitations).set(link).where(eq(storeInvitations.id, id))
    return present(ctx, roles, { ...invitation, ...link })
  })
}

export function revokeInvitation(ctx: StoreContext, id: number) {
  return changingTeam(ctx, async (ctx, roles) => {
    grantableRoles(ctx, roles, (await load(ctx, id)).roleIds)
    await ctx.db.delete(storeInvitations).where(eq(storeInvitations.id, id))
  })
}
