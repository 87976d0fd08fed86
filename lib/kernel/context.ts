import { connect, type Database, inTransaction, isInTransaction } from '@/db/connection'
import { settings } from '@/lib/config/settings'
import type { Language } from '@/lib/i18n/languages'
import { type Logger, logger } from '@/lib/log/logger'
import type { Actor } from './actors'
import type { ModuleRegistry } from './registry'
import type { Platform, Store } from './tenants'

/** All that a service knows about the call that it serves. */
export interface Context {
  actor: Actor
  platform: Platform | null
  store: Store | null
  language: Language
  /** Sees the rows of `store`, and with no store, none. */
  db: Database
  now(): Date
  log: Logger
  modules: ModuleRegistry
  /** Where the dashboards are reached, such as `https://shops.example.com`. */
  origin: string
}

export interface StoreContext extends Context {
  platform: Platform
  store: Store
}

function defaultOrigin(): string {
  const { MAIN_DOMAIN, PORT } = settings()
  return /(^|\.)localhost$/.test(MAIN_DOMAIN) ? `http://${MAIN_DOMAIN}:${PORT}` : `https://${MAIN_DOMAIN}`
}

export function systemContext(modules: ModuleRegistry): Context {
  return {
    actor: { kind: 'system' },
    platform: null,
    store: null,
    language: 'en',
    db: connect({}),
    now: () => new Date(),
    log: logger(),
    modules,
    origin: defaultOrigin(),
  }
}

/** The same call, and the same transaction, inside one store. */
export function forStore(ctx: Context, store: Store): StoreContext {
  const db = connect({ storeId: store.id, merchantId: store.merchantId }, ctx.db)
  return { ...ctx, store, platform: store.platform, db }
}

/** Runs `work` all or nothing. Inside another transaction it joins that one. */
export function transaction<C extends Context, T>(ctx: C, work: (ctx: C) => Promise<T>): Promise<T> {
  return inTransaction(ctx.db, (db) => work({ ...ctx, db }))
}

export const hasTransaction = (ctx: Context) => isInTransaction(ctx.db)
