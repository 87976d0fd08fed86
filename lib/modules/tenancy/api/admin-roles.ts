import { z } from 'zod'
import type { Context } from '@/lib/kernel/context'
import { byId, confirmation, id, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as ofAdmins from '../services/admin-roles'
import { enterStore } from '../services/find-tenants'
import { permissionGroups } from '../services/role-rules'
import * as ofStores from '../services/store-roles'
import { newRole, permissionGroupsShape, roleChanges, roleList, roleShape, wholeList } from '../shapes/team'

const operation = operationsOf('tenancy', 'admin')
const inStore = { store_id: id() }
const DELETED = { message: 'Role deleted' }

/** Names its store, so that the owner finds the change in their audit log. */
async function readStoreRole(caller: Context, input: { id: number; store_id: number }) {
  const ctx = await enterStore(caller, input.store_id)
  const concerns = { store_id: ctx.store.id, merchant_id: ctx.store.merchantId, platform_id: ctx.platform.id }
  return { ...(await ofStores.getStoreRole(ctx, input.id)), ...concerns }
}

const storeRoleShape = roleShape.extend({ ...inStore, merchant_id: id(), platform_id: id() })

export const listStoreRoles = operation({
  route: 'GET /store-roles',
  summary: 'A store’s roles',
  permission: 'store_roles.view',
  input: z.object(inStore),
  output: roleList,
  handler: async (ctx, { store_id }) =>
    wholeList(await ofStores.listStoreRoles(await enterStore(ctx, store_id))),
})

export const listStorePermissions = operation({
  route: 'GET /store-roles/permissions',
  summary: 'What a store’s roles can hold',
  permission: 'store_roles.view',
  input: z.object(inStore),
  output: permissionGroupsShape,
  handler: async (ctx, { store_id }) => ({
    groups: permissionGroups(await enterStore(ctx, store_id), 'store'),
  }),
})

export const createStoreRole = operation({
  route: 'POST /store-roles',
  summary: 'Create a role in a store',
  permission: 'store_roles.manage',
  audit: 'role.created',
  status: 201,
  input: newRole.extend(inStore),
  output: storeRoleShape,
  async handler(ctx, { store_id, ...role }) {
    const { id } = await ofStores.createStoreRole(await enterStore(ctx, store_id), role)
    return readStoreRole(ctx, { id, store_id })
  },
})

export const updateStoreRole = operation({
  route: 'PUT /store-roles/{id}',
  summary: 'Change a store’s custom role',
  permission: 'store_roles.manage',
  audit: 'role.updated',
  snapshot: readStoreRole,
  input: roleChanges.extend(inStore),
  output: storeRoleShape,
  async handler(ctx, input) {
    await ofStores.updateStoreRole(await enterStore(ctx, input.store_id), input)
    return readStoreRole(ctx, input)
  },
})

export const deleteStoreRole = operation({
  route: 'DELETE /store-roles/{id}',
  summary: 'Delete a store’s custom role that nobody has',
  permission: 'store_roles.manage',
  audit: 'role.deleted',
  snapshot: readStoreRole,
  input: byId().extend(inStore),
  output: confirmation(),
  async handler(ctx, { id, store_id }) {
    await ofStores.deleteStoreRole(await enterStore(ctx, store_id), id)
    return DELETED
  },
})

const readAdminRole = (ctx: Context, { id }: { id: number }) => ofAdmins.getAdminRole(ctx, id)

export const listAdminRoles = operation({
  route: 'GET /admin-roles',
  summary: 'The roles of admins',
  permission: 'admins.manage',
  input: nothing(),
  output: roleList,
  handler: async (ctx) => wholeList(await ofAdmins.listAdminRoles(ctx)),
})

export const listAdminPermissions = operation({
  route: 'GET /admin-roles/permissions',
  summary: 'What an admin role can hold',
  permission: 'admins.manage',
  input: nothing(),
  output: permissionGroupsShape,
  handler: async (ctx) => ({ groups: permissionGroups(ctx, 'admin') }),
})

export const createAdminRole = operation({
  route: 'POST /admin-roles',
  summary: 'Create an admin role',
  permission: 'admins.manage',
  audit: 'admin_role.created',
  status: 201,
  input: newRole,
  output: roleShape,
  handler: ofAdmins.createAdminRole,
})

export const updateAdminRole = operation({
  route: 'PUT /admin-roles/{id}',
  summary: 'Change a custom admin role',
  permission: 'admins.manage',
  audit: 'admin_role.updated',
  snapshot: readAdminRole,
  input: roleChanges,
  output: roleShape,
  handler: ofAdmins.updateAdminRole,
})

export const deleteAdminRole = operation({
  route: 'DELETE /admin-roles/{id}',
  summary: 'Delete a custom admin role that nobody has',
  permission: 'admins.manage',
  audit: 'admin_role.deleted',
  snapshot: readAdminRole,
  input: byId(),
  output: confirmation(),
  async handler(ctx, { id }) {
    await ofAdmins.deleteAdminRole(ctx, id)
    return DELETED
  },
})
