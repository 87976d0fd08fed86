import type { CustomerActor, UserActor } from './actors'
import type { Context } from './context'
import type { Audience } from './surfaces'
import type { Platform, Store, StoreKey } from './tenants'

export interface Tenants {
  /** Finds a store that is open for business. */
  findStore(key: StoreKey, ctx?: Context): Promise<Store | undefined>
  /** By `host`, the platform with that domain, or else the main one. */
  findPlatform(key: { code: string } | { host: string }): Promise<Platform | undefined>
  /** Every open store, for scheduled work. */
  listStores(ctx?: Context): Promise<Store[]>
}

export interface SessionSubject {
  audience: Audience
  subjectId: number
  sessionId: string
}

/** Loads the person behind a live session as they are now, or throws if they have lost their access. */
export type Identity = (ctx: Context, subject: SessionSubject) => Promise<UserActor | CustomerActor>

/** What the framework needs from core modules, which it may not import. */
export interface Ports {
  tenants: Tenants
  users: Identity
  customers: Identity
  /** Creates the first super admin unless there is one, and answers who it is. */
  firstAdmin(
    ctx: Context,
    wanted: { email: string; password: string },
  ): Promise<{ email: string; created: boolean }>
}
