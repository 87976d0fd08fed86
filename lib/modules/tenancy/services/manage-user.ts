import type { z } from 'zod'
import { mailAccount } from '@/lib/auth/account-mail'
import { emailAlreadyRegistered, totpNotSetUp } from '@/lib/auth/errors'
import { realmOf } from '@/lib/auth/realm'
import { removeSecondFactor } from '@/lib/auth/second-factor'
import { closeAllSessions } from '@/lib/auth/sessions'
import { reachOf, signedInUser } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import { adminStatusRefused, beyondOwnPlatforms, cannotModifySelf, superAdminRequired } from '../errors'
import type { newUser, profileChanges } from '../shapes/users'
import { keepingASuperAdmin } from './admin-access'
import { createUserFor } from './create-user'
import { platformForNew } from './find-tenants'
import { getUser } from './find-user'
import { describeUser } from './list-users'
import { profileColumns, updateUser } from './update-user'

const USERS = { storeId: null }

/** A platform admin touches no admin, and nobody who also works on someone else's platform. */
async function getManageable(ctx: Context, id: number, ifAdmin = superAdminRequired) {
  const [user, reach] = [await describeUser(ctx, id), reachOf(ctx)]
  if (!reach) return user
  if (user.kinds.includes('admin')) throw ifAdmin()
  if (user.is_shared) throw beyondOwnPlatforms()
  return user
}

function refuseSelf(ctx: Context, id: number): void {
  if (signedInUser(ctx).id === id) throw cannotModifySelf()
}

export async function addUser(ctx: Context, input: z.output<typeof newUser>) {
  const values = { ...profileColumns(input), email: input.email, platformId: (await platformForNew(ctx)).id }
  const { user, temporaryPassword } = await createUserFor(ctx, values)
  if (!temporaryPassword) throw emailAlreadyRegistered()
  return { ...(await describeUser(ctx, user.id)), temporary_password: temporaryPassword }
}

export async function editUser(ctx: Context, id: number, changes: z.output<typeof profileChanges>) {
  await getManageable(ctx, id)
  await updateUser(ctx, id, profileColumns(changes))
  return describeUser(ctx, id)
}

export async function setUserStatus(ctx: Context, id: number, wanted?: boolean) {
  refuseSelf(ctx, id)
  const user = await getManageable(ctx, id, adminStatusRefused)
  const isActive = wanted ?? !user.is_active
  await keepingASuperAdmin(ctx, id, (ctx) => updateUser(ctx, id, { isActive }))
  // Until now their tokens said why they were refused. They must not come back to life.
  if (isActive && !user.is_active) await closeAllSessions(ctx, USERS, id)
  return describeUser(ctx, id)
}

/** For someone who has lost both their app and their recovery codes. They are told by mail. */
export async function takeSecondFactorFrom(ctx: Context, id: number): Promise<void> {
  await removeSecondFactor(ctx, USERS, id)
  await mailAccount(ctx, realmOf(ctx, 'merchant'), await getUser(ctx, id), 'totp_disabled')
}

export async function resetSecondFactor(ctx: Context, id: number) {
  refuseSelf(ctx, id)
  if (!(await getManageable(ctx, id)).totp_enabled) throw totpNotSetUp()
  await takeSecondFactorFrom(ctx, id)
  return describeUser(ctx, id)
}
