'use server'

import { action } from '@/lib/next/action'
import * as admin from './api/admin'
import * as store from './api/store'

export const updateTaxSettings = action(store.updateTaxSettings)
export const setTaxRate = action(({ surface }) => (surface === 'admin' ? admin : store).setTaxRate)
export const deleteTaxRate = action(({ surface }) => (surface === 'admin' ? admin : store).deleteTaxRate)
