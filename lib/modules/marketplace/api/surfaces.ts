import { eitherSurface } from '@/lib/operations/on-surface'
import * as admin from './admin'
import * as store from './store'

export const onSurface = eitherSurface(admin, store)
