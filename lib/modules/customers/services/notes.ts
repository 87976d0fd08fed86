import { and, desc, eq } from 'drizzle-orm'
import { one } from '@/db/queries'
import { staffOf } from '@/lib/kernel/actors'
import type { StoreContext } from '@/lib/kernel/context'
import { noteNotFound } from '../errors'
import { customerNotes } from '../schema'
import { requireCustomer } from './find-customer'

const present = ({ id, note, userName, createdAt }: typeof customerNotes.$inferSelect) => ({
  id,
  note,
  user_name: userName,
  created_at: createdAt.toISOString(),
})

/** Newest first. */
export async function notesOf(ctx: StoreContext, customerId: number) {
  const rows = await ctx.db
    .select()
    .from(customerNotes)
    .where(eq(customerNotes.customerId, customerId))
    .orderBy(desc(customerNotes.id))
  return rows.map(present)
}

export async function addNote(ctx: StoreContext, customerId: number, note: string) {
  await requireCustomer(ctx, customerId, 'no key update')
  const values = { customerId, note, ...staffOf(ctx), createdAt: ctx.now() }
  return present(one(await ctx.db.insert(customerNotes).values(values).returning()))
}

export async function deleteNote(ctx: StoreContext, customerId: number, id: number): Promise<void> {
  const deleted = await ctx.db
    .delete(customerNotes)
    .where(and(eq(customerNotes.customerId, customerId), eq(customerNotes.id, id)))
    .returning()
  if (deleted.length === 0) throw noteNotFound()
}
