import type { z } from 'zod'
import { auditAccount } from '@/lib/auth/audit-account'
import { realmOf } from '@/lib/auth/realm'
import { openSession } from '@/lib/auth/sessions'
import { grantToken, type SigningIn } from '@/lib/auth/sign-in'
import { signedInUser } from '@/lib/kernel/actors'
import { type Context, forStore } from '@/lib/kernel/context'
import { storeNotFound } from '@/lib/kernel/errors'
import { merchantNotActive, operatorOpensStores, storeNotActive } from '../errors'
import { merchantsOpenStores } from '../settings'
import type { MerchantView } from '../shapes/merchants'
import type { newStore } from '../shapes/stores'
import { createStore } from './create-store'
import { findStore, platformForNew } from './find-tenants'
import { getUser } from './find-user'
import { getMerchant } from './list-merchants'
import { getStore } from './list-stores'

export const getOwnMerchant = (ctx: Context, id: number) => getMerchant(ctx, id, signedInUser(ctx).id)

/** An owner can still look at a deactivated merchant, but not change it. */
export async function getOwnActiveMerchant(ctx: Context, id: number): Promise<MerchantView> {
  const merchant = await getOwnMerchant(ctx, id)
  if (!merchant.is_active) throw merchantNotActive()
  return merchant
}

export const mayOpenStores = async (ctx: Context, merchant: MerchantView) =>
  merchant.is_active && merchantsOpenStores.on(await platformForNew(ctx, merchant.platform_id))

/** On the platform where the merchant was opened. */
export async function openOwnStore(ctx: Context, input: Omit<z.output<typeof newStore>, 'platform_id'>) {
  const merchant = await getOwnActiveMerchant(ctx, input.merchant_id)
  if (!(await mayOpenStores(ctx, merchant))) throw operatorOpensStores()
  return createStore(ctx, { ...input, platform_id: merchant.platform_id })
}

/** Signs the owner in to one of their stores' dashboards, on the strength of their portal session. */
export async function enterDashboard(
  caller: Context,
  merchantId: number,
  storeId: number,
  browser: SigningIn,
) {
  const merchant = await getOwnActiveMerchant(caller, merchantId)
  if ((await getStore(caller, storeId)).merchant_id !== merchant.id) throw storeNotFound()
  const store = await findStore({ id: storeId }, caller)
  if (!store) throw storeNotActive()

  const [ctx, { id, sessionId }] = [forStore(caller, store), signedInUser(caller)]
  await auditAccount(ctx, realmOf(ctx, 'store'), await getUser(ctx, id), browser, 'account.signed_in')
  const token = await openSession(ctx, { audience: 'store', subjectId: id, openedFrom: sessionId }, browser)
  return { ...grantToken(ctx, browser, 'store', token), store_code: store.code }
}
