import { randomUUID } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import { bodyTooLarge } from '@/lib/kernel/errors'
import { findGateway } from '@/lib/modules/payments'
import { type Download, safeFileName } from '@/lib/operations/download'
import { storage } from '@/lib/storage/storage'
import { alreadyHandled, proofNotWanted, recordNotFound, unsupportedProof } from '../errors'
import { type Order, orderProofs } from '../schema'
import { allowedSteps, isUntouched } from '../states'
import { addToTimeline, findOrder, saveOrder, withOrder } from './change-order'
import { alertStaff, mailShopper } from './tell-people'

export const PROOF_LIMIT_MB = 10
const MAX_PROOFS = 5
const DAYS_AFTER_REJECTION = 3

const KINDS = [
  { extension: 'pdf', type: 'application/pdf', signature: /^.{0,8}%PDF-/s },
  { extension: 'jpg', type: 'image/jpeg', signature: /^\xff\xd8\xff/ },
  { extension: 'png', type: 'image/png', signature: /^\x89PNG\r\n/ },
  { extension: 'webp', type: 'image/webp', signature: /^RIFF.{4}WEBP/s },
  { extension: 'heic', type: 'image/heic', signature: /^.{4}ftyp.{0,40}he(i[cx]|v[cx])/s },
]

async function requireWanted(ctx: StoreContext, order: Order): Promise<void> {
  const isWanted = findGateway(ctx, order.paymentMethod)?.takesProof && allowedSteps(order).includes('pay')
  if (!isWanted || (await ctx.db.$count(orderProofs, eq(orderProofs.orderId, order.id))) >= MAX_PROOFS)
    throw proofNotWanted({ maximum: MAX_PROOFS })
}

/** The file is judged by its content, and named after that. The order does not expire while a proof waits. */
export async function addProof(ctx: StoreContext, orderId: number, file: File): Promise<void> {
  if (file.size > PROOF_LIMIT_MB * 2 ** 20) throw bodyTooLarge({ limit_mb: PROOF_LIMIT_MB })
  await requireWanted(ctx, await findOrder(ctx, orderId))
  const bytes = Buffer.from(await file.arrayBuffer())
  const kind = KINDS.find(({ signature }) => signature.test(bytes.toString('latin1', 0, 64)))
  if (!kind) throw unsupportedProof()
  const key = `private/proofs/${ctx.store.id}/${randomUUID()}.${kind.extension}`
  const stem = safeFileName(file.name).replace(/\.\w+$/, '')
  await storage().put(key, bytes)
  await withOrder(ctx, orderId, async (ctx, order) => {
    await requireWanted(ctx, order)
    await ctx.db
      .insert(orderProofs)
      .values({ orderId, key, fileName: `${stem}.${kind.extension}`, type: kind.type, createdAt: ctx.now() })
    await saveOrder(ctx, order, { expiresAt: null })
    await addToTimeline(ctx, orderId, { kind: 'proof' })
    await alertStaff(ctx, order, 'proof')
  }).catch(async (error: unknown) => {
    await storage().delete(key)
    throw error
  })
}

async function findProof(ctx: StoreContext, orderId: number, id: number) {
  const [proof] = await ctx.db
    .select()
    .from(orderProofs)
    .where(and(eq(orderProofs.orderId, orderId), eq(orderProofs.id, id)))
  if (!proof) throw recordNotFound()
  return proof
}

export async function proofFile(ctx: StoreContext, orderId: number, id: number): Promise<Download> {
  const { key, fileName, type } = await findProof(ctx, orderId, id)
  const content = await storage().get(key)
  if (!content) throw recordNotFound()
  return { name: fileName, type, content }
}

export function rejectProof(ctx: StoreContext, orderId: number, id: number, reason: string) {
  return withOrder(ctx, orderId, async (ctx, order) => {
    if ((await findProof(ctx, orderId, id)).status !== 'pending') throw alreadyHandled()
    await ctx.db.update(orderProofs).set({ status: 'rejected' }).where(eq(orderProofs.id, id))
    const waiting = await ctx.db.$count(
      orderProofs,
      and(eq(orderProofs.orderId, orderId), eq(orderProofs.status, 'pending')),
    )
    if (waiting === 0 && isUntouched(order)) {
      const terms = await findGateway(ctx, order.paymentMethod)?.terms(ctx, order)
      const usual = order.createdAt.getTime() + (terms?.minutesToPay ?? 0) * 60_000
      await saveOrder(ctx, order, {
        expiresAt: new Date(Math.max(usual, ctx.now().getTime() + DAYS_AFTER_REJECTION * 86_400_000)),
      })
    }
    await addToTimeline(ctx, orderId, { kind: 'proof_rejected', note: reason })
    await mailShopper(ctx, order, 'orders.mails.proof_rejected', { reason })
  })
}
