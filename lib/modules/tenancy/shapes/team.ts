import { z } from 'zod'
import { newPassword } from '@/lib/auth/shapes'
import { email, id, language, optionalText, pageFields, text, time } from '@/lib/operations/fields'

export const newRole = z.object({ name: text(60), permissions: z.array(text(100)).min(1).max(500) })

export const roleChanges = newRole.partial().extend({ id: id() })

export const roleShape = z.object({
  id: id(),
  name: z.string(),
  description: z.string().nullable(),
  preset: z.string().nullable().describe('A preset role cannot be changed'),
  permissions: z.array(z.string()),
  member_count: z.int(),
})

export const roleList = z.object({ roles: z.array(roleShape), ...pageFields })

/** Roles are few, and always come all at once. */
export const wholeList = (roles: RoleView[]) => ({ roles, total: roles.length, skip: 0, limit: roles.length })

export const permissionGroupsShape = z.object({
  groups: z.array(
    z.object({
      module: z.string(),
      name: z.string(),
      permissions: z.array(z.object({ code: z.string(), label: z.string(), hint: z.string() })),
    }),
  ),
})

export const roleIds = z.array(id()).min(1).max(50)

const heldRoles = z.array(z.object({ id: id(), name: z.string() }))

export const memberShape = z.object({
  id: id().describe('The user’s id'),
  name: z.string(),
  email: z.string(),
  is_owner: z.boolean(),
  is_active: z.boolean(),
  roles: heldRoles,
  last_login_at: time().nullable(),
})

export const newInvitation = z.object({ email: email(), role_ids: roleIds, language: language().optional() })

export const invitationShape = z.object({
  id: id(),
  email: z.string(),
  roles: heldRoles,
  is_expired: z.boolean(),
  expires_at: time(),
  created_at: time(),
})

export const acceptance = z.object({
  token: text(100),
  password: newPassword
    .optional()
    .describe('A new account’s, or that of an account whose email is not verified'),
  first_name: optionalText(100),
  last_name: optionalText(100),
})

export const invitationOfferShape = z.object({
  email: z.string(),
  store_name: z.string(),
  store_code: z.string(),
  roles: heldRoles,
  needs: z.enum(['account', 'password', 'nothing']).describe('What accepting it takes'),
})

export type RoleView = z.output<typeof roleShape>
export type PermissionGroups = z.output<typeof permissionGroupsShape>['groups']
export type MemberView = z.output<typeof memberShape>
export type InvitationView = z.output<typeof invitationShape>
