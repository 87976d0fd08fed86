import { createHash, randomBytes } from 'node:crypto'
import { and, eq, gt } from 'drizzle-orm'
import { oneTimeCodes } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { ofAccount, type Realm } from './realm'

export const randomCode = () => randomBytes(32).toString('base64url')

/** For random codes, which need no salt. It takes no key, so a new `STOA_SECRET` voids none. */
export const hashCode = (code: string) => createHash('sha256').update(code).digest('hex')

type Holder = { realm: Pick<Realm, 'storeId'>; accountId: number }

/** A kind of code that works once, and brings `Data` back. */
export function defineCode<Data extends object>(purpose: string) {
  const ofPurpose = eq(oneTimeCodes.purpose, purpose)
  const live = (ctx: Context, code: string) =>
    and(ofPurpose, eq(oneTimeCodes.hash, hashCode(code)), gt(oneTimeCodes.expiresAt, ctx.now()))
  return {
    async issue(ctx: Context, data: Data, seconds: number, holder?: Holder): Promise<string> {
      const code = randomCode()
      const expiresAt = new Date(ctx.now().getTime() + seconds * 1000)
      const owner = { storeId: holder?.realm.storeId, accountId: holder?.accountId }
      await acrossStores(ctx)
        .insert(oneTimeCodes)
        .values({ hash: hashCode(code), purpose, data, expiresAt, ...owner })
      return code
    },
    async peek(ctx: Context, code: string) {
      const [row] = await acrossStores(ctx).select().from(oneTimeCodes).where(live(ctx, code))
      return row?.data as Data | undefined
    },
    /** Of several callers at once, one gets the data. */
    async use(ctx: Context, code: string) {
      const [row] = await acrossStores(ctx).delete(oneTimeCodes).where(live(ctx, code)).returning()
      return row?.data as Data | undefined
    },
  }
}

/** Voids an account's links and half-finished sign-ins. */
export async function voidCodes(ctx: Context, realm: Pick<Realm, 'storeId'>, accountId: number) {
  await acrossStores(ctx)
    .delete(oneTimeCodes)
    .where(ofAccount(oneTimeCodes, realm, accountId))
}
