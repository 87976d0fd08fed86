import { z } from 'zod'
import { email, id, language, optionalText, text, time } from '@/lib/operations/fields'

export const USER_KINDS = ['admin', 'owner', 'staff'] as const

export const profileChanges = z
  .object({
    first_name: optionalText(100),
    last_name: optionalText(100),
    username: text(50)
      .toLowerCase()
      .regex(/^[a-z0-9][a-z0-9._-]*$/, { error: 'username' }),
    preferred_language: language().nullable(),
  })
  .partial()

export const newUser = profileChanges.omit({ username: true }).extend({ email: email() })

export const adminAccess = z.object({
  role_ids: z.array(id()).max(50).describe('With none, the user is no admin'),
  platform_ids: z.array(id()).max(200).default([]).describe('Not needed for a super admin'),
})

export const userShape = z.object({
  id: id(),
  email: z.string(),
  username: z.string(),
  name: z.string(),
  first_name: z.string().nullable(),
  last_name: z.string().nullable(),
  preferred_language: language().nullable(),
  is_active: z.boolean(),
  is_super_admin: z.boolean(),
  email_verified: z.boolean(),
  must_change_password: z.boolean(),
  last_login_at: time().nullable(),
  created_at: time(),
})

export const listedUserShape = userShape.extend({ kinds: z.array(z.enum(USER_KINDS)) })

const named = z.object({ id: id(), name: z.string() })

export const userDetailShape = listedUserShape.extend({
  platform_id: id().nullable().describe('The platform on which the account was made'),
  is_shared: z
    .boolean()
    .describe('They also work on a platform beyond the caller’s, so the caller cannot change them'),
  totp_enabled: z.boolean(),
  admin_roles: z.array(named),
  admin_platforms: z.array(named),
  merchants: z.array(named),
  stores: z.array(named).describe('Those in whose team the user is'),
})

export const userStatsShape = z.object({
  total_users: z.int(),
  active_users: z.int(),
  inactive_users: z.int(),
  admin_users: z.int(),
  owner_users: z.int(),
  staff_users: z.int(),
  new_users: z.int().describe('In the last 30 days'),
})

export type UserView = z.output<typeof userShape>
export type ListedUser = z.output<typeof listedUserShape>
export type UserDetail = z.output<typeof userDetailShape>
