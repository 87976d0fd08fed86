import { and, desc, eq, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { signedInCustomer } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { type Address, addressInput } from '@/lib/modules/contracts'
import { MAX_ADDRESSES } from '../choices'
import { addressBookFull, addressNotFound } from '../errors'
import { customerAddresses } from '../schema'
import { requireCustomer } from './find-customer'

const own = (ctx: StoreContext, id?: number) =>
  and(
    eq(customerAddresses.customerId, signedInCustomer(ctx).id),
    id ? eq(customerAddresses.id, id) : undefined,
  )

type Given = Address & { is_default?: boolean }

const present = ({ id, address, isDefault }: typeof customerAddresses.$inferSelect) => ({
  id,
  ...address,
  is_default: isDefault,
})

/** Without its empty fields, so that the same address is stored the same way. */
export const compact = (address: Address) =>
  Object.fromEntries(
    addressInput.keyof().options.flatMap((key) => (address[key] ? [[key, address[key]]] : [])),
  ) as Address

/** The default one first, then the one that they last used or changed. */
export async function addressesOf(ctx: StoreContext, customerId: number) {
  const rows = await ctx.db
    .select()
    .from(customerAddresses)
    .where(eq(customerAddresses.customerId, customerId))
    .orderBy(desc(customerAddresses.isDefault), desc(customerAddresses.updatedAt), desc(customerAddresses.id))
  return rows.map(present)
}

export const listAddresses = (ctx: StoreContext) => addressesOf(ctx, signedInCustomer(ctx).id)

export async function getAddress(ctx: StoreContext, id: number) {
  const [row] = await ctx.db.select().from(customerAddresses).where(own(ctx, id))
  if (!row) throw addressNotFound()
  return present(row)
}

/** Changes to one book take turns, so that it keeps to its limit and has at most one default. */
const withBook = <T>(ctx: StoreContext, work: (ctx: StoreContext) => Promise<T>) =>
  transaction(ctx, async (ctx) => {
    await requireCustomer(ctx, signedInCustomer(ctx).id, 'no key update')
    return work(ctx)
  })

const makeDefault = (ctx: StoreContext, id: number) =>
  ctx.db
    .update(customerAddresses)
    .set({ isDefault: eq(customerAddresses.id, id) })
    .where(own(ctx))

/** One that they have already only moves to the top. Answers nothing if the book is full. */
export async function rememberAddress(ctx: StoreContext, given: Address) {
  const [address, updatedAt] = [compact(given), ctx.now()]
  const [known] = await ctx.db
    .update(customerAddresses)
    .set({ updatedAt })
    .where(and(own(ctx), sql`${customerAddresses.address} = ${JSON.stringify(address)}::jsonb`))
    .returning()
  if (known) return present(known)
  if ((await ctx.db.$count(customerAddresses, own(ctx))) >= MAX_ADDRESSES) return undefined
  const customerId = signedInCustomer(ctx).id
  return present(
    one(await ctx.db.insert(customerAddresses).values({ customerId, address, updatedAt }).returning()),
  )
}

export const addAddress = (ctx: StoreContext, { is_default, ...address }: Given) =>
  withBook(ctx, async (ctx) => {
    const saved = await rememberAddress(ctx, address)
    if (!saved) throw addressBookFull({ maximum: MAX_ADDRESSES })
    if (is_default) await makeDefault(ctx, saved.id)
    return { ...saved, is_default: is_default || saved.is_default }
  })

export const updateAddress = (
  ctx: StoreContext,
  { id, is_default, ...changes }: Partial<Given> & { id: number },
) =>
  withBook(ctx, async (ctx) => {
    const [row] = await ctx.db
      .update(customerAddresses)
      .set({
        address: sql`jsonb_strip_nulls(${customerAddresses.address} || ${JSON.stringify(changes)}::jsonb)`,
        isDefault: is_default,
        updatedAt: ctx.now(),
      })
      .where(own(ctx, id))
      .returning()
    if (!row) throw addressNotFound()
    if (is_default) await makeDefault(ctx, id)
    return present(row)
  })

export async function deleteAddress(ctx: StoreContext, id: number): Promise<void> {
  const deleted = await ctx.db.delete(customerAddresses).where(own(ctx, id)).returning()
  if (deleted.length === 0) throw addressNotFound()
}
