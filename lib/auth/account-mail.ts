import type { Account } from '@/lib/kernel/accounts'
import type { Context } from '@/lib/kernel/context'
import { dashboardRoot, platformOrigin, storefrontUrl } from '@/lib/routing/links'
import type { Realm } from './realm'

type Kind =
  | 'reset_password'
  | 'verify_email'
  | 'password_changed'
  | 'email_changed'
  | 'totp_disabled'
  | 'provider_linked'

function pageUrl({ origin, store, platform }: Context, { audience }: Realm, page: string): string {
  if (audience === 'storefront' && store) return `${storefrontUrl(origin, store)}/account/${page}`
  // Users are the same on every dashboard, and the portal's pages need no store.
  const root = audience === 'admin' ? 'admin' : audience === 'store' && store ? 'store' : 'merchant'
  return `${platform && root !== 'admin' ? platformOrigin(origin, platform) : origin}${dashboardRoot(root, store?.code)}/${page}`
}

/** Writes to an account about itself. With `link`, the mail's button opens that page with a one-time code. */
export function mailAccount(
  ctx: Context,
  realm: Realm,
  account: Account,
  kind: Kind,
  { link, values }: { link?: { page: string; code: string }; values?: Record<string, string | number> } = {},
) {
  const fromStore = realm.storeId !== null
  return ctx.modules.ports.mail.send(ctx, {
    to: account.email,
    language: account.preferredLanguage ?? ctx.language,
    template: `account.mail.${kind}`,
    values: { site: (fromStore ? ctx.store?.name : ctx.platform?.name) ?? 'Stoa', ...values },
    link: link && `${pageUrl(ctx, realm, link.page)}?token=${link.code}`,
    linkIsSecret: link !== undefined,
    fromStore,
    customerId: fromStore ? account.id : null,
  })
}
