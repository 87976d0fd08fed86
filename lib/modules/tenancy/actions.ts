'use server'

import { isAppError } from '@/lib/kernel/errors'
import { action, formAction } from '@/lib/next/action'
import { credentialsSignIn } from '@/lib/next/credentials-sign-in'
import { runOperation } from '@/lib/operations/run-operation'
import * as admin from './api/admin'
import * as merchant from './api/merchant'
import * as store from './api/store'

export const updateProfile = action(
  ({ surface }) =>
    (surface === 'admin' ? admin : surface === 'merchant' ? merchant : store).account.updateProfile,
)

export const createMerchant = action(admin.createMerchant)
export const updateMerchant = action(({ surface }) => (surface === 'admin' ? admin : merchant).updateMerchant)
export const setMerchantVerification = action(admin.setMerchantVerification)
export const setMerchantStatus = action(admin.setMerchantStatus)
export const transferMerchant = action(admin.transferMerchant)
export const deleteMerchant = action(admin.deleteMerchant)

export const createStore = action(admin.createStore)
export const updateStore = action(admin.updateStore)
export const setStoreVerification = action(admin.setStoreVerification)
export const setStoreStatus = action(admin.setStoreStatus)
export const transferStore = action(admin.transferStore)
export const deleteStore = action(admin.deleteStore)
export const restoreStore = action(admin.restoreStore)
export const openOwnStore = action(merchant.createStore)
export const enterDashboard = formAction(merchant.enterDashboard, {
  leaveTo: ({ store_code }) => `/store/${store_code}`,
})
export const updateSettings = action(store.updateSettings)

export const createPlatform = action(admin.createPlatform)
export const updatePlatform = action(admin.updatePlatform)
export const deletePlatform = action(admin.deletePlatform)
export const changeModule = action(admin.changeModule)
export const arrangePlatformMenu = action(admin.arrangePlatformMenu)
export const arrangeOwnMenu = action(admin.arrangeOwnMenu)

export const createUser = action(admin.createUser)
export const updateUser = action(admin.updateUser)
export const setUserStatus = action(admin.setUserStatus)
export const resetUserTotp = action(admin.resetUserTotp)
export const setAdminAccess = action(admin.setAdminAccess)

export const createAdminRole = action(admin.createAdminRole)
export const updateAdminRole = action(admin.updateAdminRole)
export const deleteAdminRole = action(admin.deleteAdminRole)
export const createStoreRole = action(admin.createStoreRole)
export const updateStoreRole = action(admin.updateStoreRole)
export const deleteStoreRole = action(admin.deleteStoreRole)
export const createRole = action(store.createRole)
export const updateRole = action(store.updateRole)
export const deleteRole = action(store.deleteRole)

export const inviteStaff = action(store.inviteStaff)
export const resendInvitation = action(store.resendInvitation)
export const revokeInvitation = action(store.revokeInvitation)
export const setMemberRoles = action(store.setMemberRoles)
export const removeMember = action(store.removeMember)

/** Someone who has just given their password is signed in with it; anyone else meets the login page. */
export const acceptInvitation = formAction(store.acceptInvitation, {
  next: () => '/',
  async perform(call, accept, input) {
    const joined = await runOperation(call, accept, () => input)
    const { password } = input as { password?: string }
    const login = { email_or_username: joined.email, password, store_code: joined.store_code }
    if (password) {
      await credentialsSignIn(call, store.account.login, login).catch((error: unknown) => {
        if (!isAppError(error)) throw error
      })
    }
    return joined
  },
})
