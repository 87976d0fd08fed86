import { and, desc, eq, sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { signedInCustomer } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { type Address, addressInput } from '@/lib/modules/contracts'
import { addressBookFull, addressNotFound } from '../errors'
import { customerAddresses } from '../schema'

const MAX_ADDRESSES = 20

const own = (ctx: StoreContext, id?: number) =>
  and(
    eq(customerAddresses.customerId, signedInCustomer(ctx).id),
    id ? eq(customerAddresses.id, id) : undefined,
  )

const present = ({ id, address }: typeof customerAddresses.$inferSelect) => ({ id, ...address })

/** Without its empty fields, so that the same address is stored the same way. */
const compact = (address: Address) =>
  Object.fromEntries(
    addressInput.keyof().options.flatMap((key) => (address[key] ? [[key, address[key]]] : [])),
  ) as Address

/** The signed-in customer's, the one that they last used or changed first. */
export async function listAddresses(ctx: StoreContext) {
  const rows = await ctx.db
    .select()
    .from(customerAddresses)
    .where(own(ctx))
    .orderBy(desc(customerAddresses.updatedAt), desc(customerAddresses.id))
  return rows.map(present)
}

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

export async function addAddress(ctx: StoreContext, address: Address) {
  const saved = await rememberAddress(ctx, address)
  if (!saved) throw addressBookFull({ maximum: MAX_ADDRESSES })
  return saved
}

export async function updateAddress(
  ctx: StoreContext,
  { id, ...changes }: Partial<Address> & { id: number },
) {
  const [row] = await ctx.db
    .update(customerAddresses)
    .set({
      address: sql`jsonb_strip_nulls(${customerAddresses.address} || ${JSON.stringify(changes)}::jsonb)`,
      updatedAt: ctx.now(),
    })
    .where(own(ctx, id))
    .returning()
  if (!row) throw addressNotFound()
  return present(row)
}

export async function deleteAddress(ctx: StoreContext, id: number): Promise<void> {
  const deleted = await ctx.db.delete(customerAddresses).where(own(ctx, id)).returning()
  if (deleted.length === 0) throw addressNotFound()
}
