import type { Language } from '@/lib/i18n/languages'
import type { Accounts } from './accounts'
import type { Context } from './context'
import type { SettingValue } from './settings'
import type { Dashboard } from './surfaces'
import type { Platform, Store, StoreKey } from './tenants'

export interface Tenants {
  /** Finds a store that is open for business. */
  findStore(key: StoreKey, ctx?: Context): Promise<Store | undefined>
  /** Also one that is deactivated or archived. */
  findAnyStore(key: StoreKey, ctx?: Context): Promise<Store | undefined>
  /** By `host`, the platform with that domain, or else the main one. */
  findPlatform(
    key: { id: number } | { code: string } | { host: string },
    ctx?: Context,
  ): Promise<Platform | undefined>
  /** Every open store, for scheduled work. */
  listStores(ctx?: Context): Promise<Store[]>
}

export interface Mail {
  to: string
  language: Language
  /** Where its messages are: `{template}.subject`, `.text` and, with a link, `.action`. */
  template: string
  values?: Record<string, string | number>
  /** The address that the mail's button opens. */
  link?: string
  /** The link lets its holder act as the recipient, as a password reset does. */
  linkIsSecret?: boolean
  /** In the name of `ctx.store`, not of the platform. */
  fromStore?: boolean
  /** The customer of `ctx.store` whom it concerns. It is erased with them, whichever address it went to. */
  customerId?: number | null
}

export interface Mailer {
  /** Queues it in the caller's transaction. */
  send(ctx: Context, mail: Mail): Promise<void>
  /** False while mail is only kept in the log. */
  isConfigured(ctx: Context): Promise<boolean>
}

export interface Notification {
  userIds: number[]
  /** The dashboard that shows it; `store` is that of `ctx.store`. */
  surface: Dashboard
  /** A message key, put into words when it is read. */
  message: string
  values?: Record<string, string | number>
  /** Below the dashboard's root. */
  path?: string
}

export interface AuditEntry {
  user: { id: number; name: string; email: string }
  surface: Dashboard
  address: string
  /** `{subject}.{what happened}`, labelled by the message `audit.{action}`; or the route, if the operation names none. */
  action: string
  subjectId: number | null
  subjectName: string | null
  /** Whom it concerns, which decides who may read it. */
  storeId: number | null
  merchantId: number | null
  platformId: number | null
  /** The fields that changed, in the API's form and without secrets. */
  before: Record<string, unknown> | null
  after: Record<string, unknown> | null
  reason: string | null
}

/** What the framework and tenancy need from core modules, which they may not import. */
export interface Ports {
  mail: Mailer
  /** Stores it in the caller's transaction. */
  notify(ctx: Context, notification: Notification): Promise<void>
  /** Stores it in the caller's transaction. */
  audit(ctx: Context, entry: AuditEntry): Promise<void>
  /** The stored values of the installation's settings by key, secrets decrypted, at most a second old. */
  settings(ctx: Context): Promise<Record<string, SettingValue>>
  tenants: Tenants
  /** The store that has verified a custom domain. */
  storeIdOfDomain(domain: string): Promise<number | undefined>
  users: Accounts
  customers: Accounts
  /** Creates the first super admin unless there is one, and answers who it is. */
  firstAdmin(
    ctx: Context,
    wanted: { email: string; password: string },
  ): Promise<{ email: string; created: boolean }>
}
