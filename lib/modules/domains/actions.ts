'use server'

import { action } from '@/lib/next/action'
import * as store from './api/store'

export const addDomain = action(store.addDomain)
export const verifyDomain = action(store.verifyDomain)
export const makeDomainPrimary = action(store.makeDomainPrimary)
export const resetPrimaryDomain = action(store.resetPrimaryDomain)
export const removeDomain = action(store.removeDomain)
