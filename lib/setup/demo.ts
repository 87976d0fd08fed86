import { eq, sql } from 'drizzle-orm'
import { installation } from '@/db/schema'
import { acrossStores } from '@/db/system'
import { deriveKey } from '@/lib/auth/keys'
import { generatePassword } from '@/lib/auth/passwords'
import { demoSeeds } from '@/lib/generated/demo'
import { type Context, forStore, transaction } from '@/lib/kernel/context'
import type { DemoLogin } from '@/lib/kernel/demo'

const KEY = 'demo_stores'

/** Derived from the installation's secret, so it can be printed at every start without being stored. */
export const demoPassword = () => generatePassword(deriveKey('demo password'))

/** The demo's store ids: undefined before the first start, and empty if that start made no demo. */
export async function demoStoreIds(ctx: Context): Promise<number[] | undefined> {
  const [row] = await acrossStores(ctx).select().from(installation).where(eq(installation.key, KEY))
  return row && JSON.parse(row.value)
}

export async function recordDemoStores(ctx: Context, ids: number[]): Promise<void> {
  const value = JSON.stringify(ids)
  await acrossStores(ctx)
    .insert(installation)
    .values({ key: KEY, value })
    .onConflictDoUpdate({ target: installation.key, set: { value } })
}

const seedsOf = (ctx: Context) =>
  ctx.modules.enabledOn(ctx.platform).flatMap(({ code }) => demoSeeds[code] ?? [])

const withoutMail = (modules: Context['modules']): Context['modules'] => ({
  ...modules,
  ports: { ...modules.ports, mail: { ...modules.ports.mail, send: async () => {} } },
})

/** One transaction, so a start that is killed half way leaves nothing behind. */
export function seedDemo(outer: Context): Promise<void> {
  return transaction(outer, async (ctx) => {
    await acrossStores(ctx).execute(sql`lock table ${installation} in exclusive mode`)
    if ((await demoStoreIds(ctx))?.length) return

    const { tenants } = ctx.modules.ports
    const before = new Set((await tenants.listStores(ctx)).map((store) => store.id))
    for (const seed of seedsOf(ctx)) await seed.installation?.(ctx, demoPassword())
    const stores = (await tenants.listStores(ctx)).filter((store) => !before.has(store.id))
    for (const store of stores) {
      const storeCtx = { ...forStore(ctx, store), language: store.defaultLanguage }
      for (const seed of seedsOf(storeCtx)) await seed.store?.(storeCtx, demoPassword())
      for (const seed of seedsOf(storeCtx))
        await seed.activity?.({ ...storeCtx, modules: withoutMail(ctx.modules) })
    }
    await recordDemoStores(
      ctx,
      stores.map((store) => store.id),
    )
  })
}

export async function demoLogins(ctx: Context): Promise<{ store: string; logins: DemoLogin[] }[]> {
  const ids = (await demoStoreIds(ctx)) ?? []
  const stores = await Promise.all(ids.map((id) => ctx.modules.ports.tenants.findStore({ id })))
  return stores
    .flatMap((store) => (store ? [forStore(ctx, store)] : []))
    .map((storeCtx) => ({
      store: storeCtx.store.name,
      logins: seedsOf(storeCtx).flatMap((seed) => seed.logins?.(storeCtx) ?? []),
    }))
}
