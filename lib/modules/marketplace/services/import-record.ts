import { and, eq, inArray } from 'drizzle-orm'
import { requirePermission } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { importNotFound } from '../errors'
import type { Kind } from '../reading/survey'
import { imports } from '../schema'
import { UNFINISHED } from '../shapes'

export type Import = typeof imports.$inferSelect

const SUBJECTS = { products: 'products', customers: 'customers', stock: 'inventory' } as const

/** An import is no way round the permissions for what is in it. */
export const subjectPermission = (kind: Kind, right: 'view' | 'manage') => `${SUBJECTS[kind]}.${right}`

/** With `manage` it is locked, which needs a transaction. */
export async function findImport(
  ctx: StoreContext,
  id: number,
  right: 'view' | 'manage' = 'view',
): Promise<Import> {
  const query = ctx.db.select().from(imports).where(eq(imports.id, id))
  const [found] = await (right === 'manage' ? query.for('update') : query)
  if (!found) throw importNotFound()
  requirePermission(ctx.actor, subjectPermission(found.kind, right))
  return found
}

export async function changeImport(
  ctx: StoreContext,
  current: Import,
  changes: Partial<Import>,
): Promise<Import> {
  await ctx.db.update(imports).set(changes).where(eq(imports.id, current.id))
  return { ...current, ...changes }
}

export const isTurnOf = ({ id, turn }: Pick<Import, 'id' | 'turn'>) =>
  and(eq(imports.id, id), eq(imports.turn, turn), inArray(imports.status, UNFINISHED))

/** The import was cancelled, or another worker has taken it over. */
export class TurnOver extends Error {}

/**
 * One step of a worker, all or nothing, for as long as the import is that worker's. Staging takes `key share`, which
 * lets a batch be written meanwhile; whoever throws staged items away takes `update`, which waits for both.
 */
export function inTurn<T>(
  ctx: StoreContext,
  taken: Import,
  work: (ctx: StoreContext, current: Import) => Promise<T>,
  lock: 'key share' | 'no key update' | 'update' = 'no key update',
) {
  return transaction(ctx, async (ctx) => {
    const [current] = await ctx.db.select().from(imports).where(isTurnOf(taken)).for(lock)
    if (!current) throw new TurnOver()
    return work(ctx, current)
  })
}
