import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { byId, id, listQuery, nothing, pageFields, sortBy } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as access from '../services/admin-access'
import * as reading from '../services/list-users'
import * as managing from '../services/manage-user'
import { statusChange } from '../shapes/merchants'
import * as shapes from '../shapes/users'

const operation = operationsOf('tenancy', 'admin')
const userList = z.object({ users: z.array(shapes.listedUserShape), ...pageFields })
const readUser = (ctx: Context, { id }: { id: number }) => reading.describeUser(ctx, id)
const change = { permission: 'users.manage', snapshot: readUser, output: shapes.userDetailShape } as const

export const listUsers = operation({
  route: 'GET /users',
  summary: 'List admins, owners and staff',
  permission: 'users.view',
  input: listQuery().extend({
    kind: z.enum(shapes.USER_KINDS).optional(),
    is_active: z.boolean().optional(),
    sort: sortBy(['name', 'created_at', 'last_login_at'], '-created_at'),
  }),
  output: userList,
  handler: reading.listUsers,
})

export const searchUsers = operation({
  route: 'GET /users/search',
  summary: 'Find users by name, username or email',
  permission: 'users.view',
  input: listQuery(10)
    .omit({ search: true })
    .extend({ q: z.string().trim().max(200).optional() }),
  output: userList,
  handler: (ctx, { q, ...paging }) => reading.listUsers(ctx, { ...paging, search: q, sort: 'name' }),
})

export const getUserStats = operation({
  route: 'GET /users/stats',
  summary: 'Count users',
  permission: 'users.view',
  input: nothing(),
  output: shapes.userStatsShape,
  handler: reading.userStats,
})

export const createUser = operation({
  route: 'POST /users',
  summary: 'Create a user, with a temporary password that is answered this once',
  permission: 'users.manage',
  audit: 'user.created',
  status: 201,
  input: shapes.newUser,
  output: shapes.userDetailShape.extend({ temporary_password: z.string() }),
  handler: managing.addUser,
})

export const getUser = operation({
  route: 'GET /users/{id}',
  summary: 'Get a user, with their merchants, stores and admin roles',
  permission: 'users.view',
  input: byId(),
  output: shapes.userDetailShape,
  handler: readUser,
})

export const updateUser = operation({
  ...change,
  route: 'PUT /users/{id}',
  summary: 'Change a user’s name, username or language',
  audit: 'user.updated',
  input: shapes.profileChanges.extend({ id: id() }),
  handler: (ctx, { id, ...changes }) => managing.editUser(ctx, id, changes),
})

export const setUserStatus = operation({
  ...change,
  route: 'PUT /users/{id}/status',
  summary: 'Deactivate a user, who loses all access at once, or activate them again',
  audit: 'user.status_changed',
  input: statusChange,
  handler: (ctx, { id, is_active }) => managing.setUserStatus(ctx, id, is_active),
})

export const resetUserTotp = operation({
  ...change,
  route: 'DELETE /users/{id}/totp',
  summary: 'Take away the second factor of a user who has lost it',
  audit: 'user.totp_reset',
  input: byId(),
  handler: (ctx, { id }) => managing.resetSecondFactor(ctx, id),
})

export const setAdminAccess = operation({
  ...change,
  route: 'PUT /users/{id}/admin-access',
  summary: 'Replace a user’s admin roles and platforms',
  permission: 'admins.manage',
  audit: 'user.admin_access_changed',
  input: shapes.adminAccess.extend({ id: id() }),
  async handler(ctx, { id, ...wanted }) {
    await access.setAdminAccess(ctx, id, wanted)
    return reading.describeUser(ctx, id)
  },
})
