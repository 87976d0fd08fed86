import { and, eq, inArray, type SQL } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import { type Context, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { platformOrigin } from '@/lib/routing/links'
import { storeInvitations, storeMembers, stores } from '../schema'
import { requireRightfulHolder } from './create-user'
import { findPlatform } from './find-tenants'
import { getUser } from './find-user'
import { getMerchant } from './list-merchants'
import { describeUser } from './list-users'
import { changeMerchant, lockMerchant } from './update-merchant'
import { changeStore, lockStore } from './update-store'

interface Handover {
  /** Of the merchant or the store. */
  name: string
  platformId: number
  /** The input that names who gets it. */
  field: string
  from: number
  to: number
  stores: SQL
}

/** The new owner needs no role any more, and the former one leaves no invitation behind to come back with. */
async function handOver(
  caller: Context,
  { name, platformId, from, to, ...handover }: Handover,
): Promise<void> {
  if (from === to) return
  const ctx = {
    ...caller,
    platform: (await findPlatform({ id: platformId }, caller)) ?? null,
  }
  const db = acrossStores(ctx)
  const concerned = db.select({ id: stores.id }).from(stores).where(handover.stores)
  await db
    .delete(storeMembers)
    .where(and(inArray(storeMembers.storeId, concerned), eq(storeMembers.userId, to)))
  await db
    .delete(storeInvitations)
    .where(and(inArray(storeInvitations.storeId, concerned), eq(storeInvitations.invitedBy, from)))

  const [former, next] = [await getUser(ctx, from), await getUser(ctx, to)]
  requireRightfulHolder(ctx, next, handover.field)
  const { mail, notify } = ctx.modules.ports
  const addressed = (user: typeof next) => ({
    to: user.email,
    language: user.preferredLanguage ?? ctx.language,
  })
  const values = { name, owner: next.name }
  await mail.send(ctx, { ...addressed(former), template: 'tenancy.mail.handed_over', values })
  await mail.send(ctx, {
    ...addressed(next),
    template: 'tenancy.mail.received',
    values,
    link: `${ctx.platform ? platformOrigin(ctx.origin, ctx.platform) : ctx.origin}/merchant`,
  })
  await notify(ctx, {
    userIds: [to],
    surface: 'merchant',
    message: 'tenancy.notices.received',
    values,
    path: '',
  })
}

/** The former owner loses the merchant and all its stores at once. */
export function transferMerchant(ctx: Context, id: number, newOwnerId: number) {
  return transaction(ctx, async (ctx) => {
    const { name, owner_user_id: from, platform_id: platformId } = await lockMerchant(ctx, id)
    if (from === newOwnerId) throw invalidField('new_owner_user_id', 'same_owner')
    if (!(await describeUser(ctx, newOwnerId)).is_active)
      throw invalidField('new_owner_user_id', 'not_active')
    await handOver(ctx, {
      name,
      platformId,
      from,
      to: newOwnerId,
      field: 'new_owner_user_id',
      stores: eq(stores.merchantId, id),
    })
    return changeMerchant(ctx, id, () => ({ ownerUserId: newOwnerId }))
  })
}

/** A store has no owner of its own, so it changes hands by moving to another merchant. */
export function transferStore(ctx: Context, id: number, newMerchantId: number) {
  return transaction(ctx, async (ctx) => {
    const store = await lockStore(ctx, id)
    if (store.merchant_id === newMerchantId) throw invalidField('new_merchant_id', 'same_owner')
    const [former, next] = [await getMerchant(ctx, store.merchant_id), await getMerchant(ctx, newMerchantId)]
    if (!next.is_active) throw invalidField('new_merchant_id', 'not_active')
    const owners = { from: former.owner_user_id, to: next.owner_user_id }
    await handOver(ctx, {
      name: store.name,
      platformId: store.platform_id,
      ...owners,
      field: 'new_merchant_id',
      stores: eq(stores.id, id),
    })
    return changeStore(ctx, id, () => ({ merchantId: newMerchantId }))
  })
}
