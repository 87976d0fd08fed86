'use server'

import { action, formAction } from '@/lib/next/action'
import { credentialsSignIn } from '@/lib/next/credentials-sign-in'
import * as admin from './api/admin'
import * as merchant from './api/merchant'
import * as store from './api/store'

const home = { next: () => '/' }
const signIn = { ...home, perform: credentialsSignIn }

export const adminLogin = formAction(admin.login, signIn)
export const merchantLogin = formAction(merchant.login, signIn)
export const storeLogin = formAction(store.login, {
  ...signIn,
  // The page that asks for the store's code is above every store's root.
  next: (session, { route }) => (route.surface === 'store' && route.code ? '/' : `/${session.store_code}`),
})

export const adminChangePassword = formAction(admin.changePassword, home)
export const merchantChangePassword = formAction(merchant.changePassword, home)
export const storeChangePassword = formAction(store.changePassword, home)

export const createMerchant = action(admin.createMerchant)
export const updateMerchant = action(admin.updateMerchant)
export const createStore = action(admin.createStore)
export const updateStore = action(admin.updateStore)
export const switchModule = action(admin.switchModule)
export const updateSettings = action(store.updateSettings)
