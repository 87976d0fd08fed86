import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { byId, confirmation, listQuery, nothing, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as accepting from '../services/accept-invitation'
import * as inviting from '../services/invite-staff'
import { permissionGroups } from '../services/role-rules'
import * as roles from '../services/store-roles'
import * as team from '../services/team'
import * as shapes from '../shapes/team'

const operation = operationsOf('tenancy', 'store')
const paging = listQuery().omit({ search: true })

const readMember = (ctx: StoreContext, { id }: { id: number }) => team.getMember(ctx, id)
const readInvitation = (ctx: StoreContext, { id }: { id: number }) => inviting.getInvitation(ctx, id)
const readRole = (ctx: StoreContext, { id }: { id: number }) => roles.getStoreRole(ctx, id)

export const listTeam = operation({
  route: 'GET /team',
  summary: 'The owner and the staff',
  permission: 'team.view',
  input: paging,
  output: z.object({ members: z.array(shapes.memberShape), ...pageFields }),
  handler: team.listTeam,
})

export const getMember = operation({
  route: 'GET /team/{id}',
  summary: 'One of the team, by their user id',
  permission: 'team.view',
  input: byId(),
  output: shapes.memberShape,
  handler: readMember,
})

export const setMemberRoles = operation({
  route: 'PUT /team/{id}',
  summary: 'Replace a member’s roles',
  permission: 'team.manage',
  audit: 'member.updated',
  snapshot: readMember,
  input: byId().extend({ role_ids: shapes.roleIds }),
  output: shapes.memberShape,
  handler: (ctx, { id, role_ids }) => team.setMemberRoles(ctx, id, role_ids),
})

export const removeMember = operation({
  route: 'DELETE /team/{id}',
  summary: 'Remove a member, who loses access at once',
  permission: 'team.manage',
  audit: 'member.removed',
  snapshot: readMember,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await team.removeMember(ctx, id)
    return { message: 'Member removed' }
  },
})

export const listInvitations = operation({
  route: 'GET /team/invitations',
  summary: 'The invitations that nobody has accepted yet',
  permission: 'team.view',
  input: paging,
  output: z.object({
    invitations: z.array(shapes.invitationShape),
    sends_mail: z.boolean().describe('False while no mail server is set up'),
    ...pageFields,
  }),
  handler: inviting.listInvitations,
})

export const inviteStaff = operation({
  route: 'POST /team/invitations',
  summary: 'Invite someone by email',
  permission: 'team.manage',
  audit: 'invitation.sent',
  status: 201,
  rateLimit: () => 'mail',
  input: shapes.newInvitation,
  output: shapes.invitationShape,
  handler: inviting.inviteStaff,
})

export const resendInvitation = operation({
  route: 'POST /team/invitations/{id}/resend',
  summary: 'Mail a new link, which voids the old one',
  permission: 'team.manage',
  audit: 'invitation.sent',
  snapshot: readInvitation,
  rateLimit: () => 'mail',
  input: byId(),
  output: shapes.invitationShape,
  handler: (ctx, { id }) => inviting.resendInvitation(ctx, id),
})

export const revokeInvitation = operation({
  route: 'DELETE /team/invitations/{id}',
  summary: 'Revoke an invitation',
  permission: 'team.manage',
  audit: 'invitation.revoked',
  snapshot: readInvitation,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await inviting.revokeInvitation(ctx, id)
    return { message: 'Invitation revoked' }
  },
})

export const getInvitationOffer = operation({
  route: 'GET /team/invitations/offer',
  summary: 'What an invitation’s link offers',
  permission: 'public',
  input: shapes.acceptance.pick({ token: true }),
  output: shapes.invitationOfferShape,
  handler: (ctx, { token }) => accepting.describeInvitation(ctx, token),
})

export const acceptInvitation = operation({
  route: 'POST /team/invitations/accept',
  summary: 'Join a team with an invitation’s link, which works once',
  permission: 'public',
  // It records itself, as the one who joins is not the caller.
  audit: false,
  input: shapes.acceptance,
  output: shapes.invitationOfferShape.pick({ email: true, store_code: true }),
  handler: accepting.acceptInvitation,
})

export const listPermissions = operation({
  route: 'GET /permissions',
  summary: 'What a role can hold, by module',
  permission: 'team.view',
  input: nothing(),
  output: shapes.permissionGroupsShape,
  handler: async (ctx) => ({ groups: permissionGroups(ctx, 'store') }),
})

export const listRoles = operation({
  route: 'GET /roles',
  summary: 'The preset and custom roles',
  permission: 'team.view',
  input: nothing(),
  output: shapes.roleList,
  handler: async (ctx) => shapes.wholeList(await roles.listStoreRoles(ctx)),
})

export const createRole = operation({
  route: 'POST /roles',
  summary: 'Create a role, from permissions that the caller has',
  permission: 'roles.manage',
  audit: 'role.created',
  status: 201,
  input: shapes.newRole,
  output: shapes.roleShape,
  handler: roles.createStoreRole,
})

export const updateRole = operation({
  route: 'PUT /roles/{id}',
  summary: 'Change a custom role',
  permission: 'roles.manage',
  audit: 'role.updated',
  snapshot: readRole,
  input: shapes.roleChanges,
  output: shapes.roleShape,
  handler: roles.updateStoreRole,
})

export const deleteRole = operation({
  route: 'DELETE /roles/{id}',
  summary: 'Delete a custom role that nobody has',
  permission: 'roles.manage',
  audit: 'role.deleted',
  snapshot: readRole,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await roles.deleteStoreRole(ctx, id)
    return { message: 'Role deleted' }
  },
})
