import { type Context, forStore } from '@/lib/kernel/context'
import { getMerchant, getStore } from '@/lib/modules/tenancy'
import type { Claim } from '../schema'
import { nameOf } from './present-domain'

const PAGE = '/domains'

/** Notifies and mails the owner of the claim's store, in the caller's transaction. */
export async function tellOwner(caller: Context, news: 'verified' | 'lost' | 'expired', claim: Claim) {
  // The caller may be at work in another store, of which nothing must show in the message or its log.
  const system: Context = { ...caller, actor: { kind: 'system' }, store: null, platform: null }
  const { tenants, notify, mail } = system.modules.ports
  const store = await getStore(system, claim.storeId)
  const merchant = await getMerchant(system, store.merchant_id)
  const open = await tenants.findStore({ id: store.id }, system)
  const ctx = open ? forStore(system, open) : system
  const values = { domain: nameOf(claim), store: store.name }

  await notify(ctx, {
    userIds: [merchant.owner_user_id],
    message: `domains.notifications.${news}`,
    values,
    // A closed store has no dashboard to show it in.
    ...(open ? { surface: 'store', path: PAGE } : { surface: 'merchant' }),
  })
  if (news === 'expired') return
  await mail.send(ctx, {
    to: merchant.owner_email,
    language: store.dashboard_language ?? store.default_language,
    template: `domains.mail.${news}`,
    values,
    link: open && store.dashboard_url + PAGE,
  })
}
