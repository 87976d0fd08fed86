import { and, asc, eq } from 'drizzle-orm'
import { providerLinks } from '@/db/schema'
import { acrossStores } from '@/db/system'
import type { Account } from '@/lib/kernel/accounts'
import { type Context, transaction } from '@/lib/kernel/context'
import { isAppError, userNotActive } from '@/lib/kernel/errors'
import { mailAccount } from '../account-mail'
import { auditAccount } from '../audit-account'
import { lastWayIn, providerEmailNotVerified, providerHasNoAccount, providerLinkNotFound } from '../errors'
import { inRealm, ofAccount, type Realm } from '../realm'
import type { Client } from '../sessions'
import { claimAccount } from '../verify-email'
import { providerName } from './config'

/** Who a provider says that someone is. */
export interface ProviderProfile {
  provider: string
  issuer: string
  subject: string
  /** Null unless the provider has verified it. */
  email: string | null
  firstName: string
  lastName: string
}

export async function linkedProviders(ctx: Context, realm: Pick<Realm, 'storeId'>, accountId: number) {
  const links = await acrossStores(ctx)
    .select()
    .from(providerLinks)
    .where(ofAccount(providerLinks, realm, accountId))
    .orderBy(asc(providerLinks.id))
  return links.map(({ id, provider, createdAt }) => ({
    id,
    provider,
    name: providerName(provider),
    created_at: createdAt.toISOString(),
  }))
}

async function findLinked(ctx: Context, realm: Realm, { issuer, subject }: ProviderProfile) {
  const [link] = await acrossStores(ctx)
    .select()
    .from(providerLinks)
    .where(
      and(
        inRealm(providerLinks, realm),
        eq(providerLinks.issuer, issuer),
        eq(providerLinks.subject, subject),
      ),
    )
  return link && realm.accounts.find(ctx, link.accountId)
}

async function findByEmail(
  ctx: Context,
  { accounts }: Realm,
  { email, firstName, lastName }: ProviderProfile,
) {
  if (!email) throw providerEmailNotVerified()
  return (await accounts.find(ctx, email)) ?? accounts.create?.(ctx, { email, firstName, lastName })
}

/** The account that a profile signs in to: the linked one, else that with its email, else a new customer. */
export function accountOfProfile(
  ctx: Context,
  realm: Realm,
  profile: ProviderProfile,
  client: Client,
): Promise<Account> {
  return transaction(ctx, async (ctx) => {
    const linked = await findLinked(ctx, realm, profile)
    const account = linked ?? (await findByEmail(ctx, realm, profile))
    if (!account) throw providerHasNoAccount()
    // Before linking, so that a try at the wrong dashboard costs nobody their password.
    const refusal = await realm.accounts.refusal?.(ctx, account.id, realm.audience)
    if (isAppError(refusal)) throw refusal.code === 'INVALID_CREDENTIALS' ? providerHasNoAccount() : refusal
    if (!account.isActive) throw userNotActive()
    if (linked) return account

    await claimAccount(ctx, realm, account)
    const { provider, issuer, subject } = profile
    await acrossStores(ctx)
      .insert(providerLinks)
      .values({
        storeId: realm.storeId,
        accountId: account.id,
        provider,
        issuer,
        subject,
        createdAt: ctx.now(),
      })
      .onConflictDoNothing()
    await auditAccount(
      ctx,
      realm,
      account,
      client,
      account.emailVerifiedAt ? 'account.provider_linked' : 'account.claimed',
    )
    if (account.passwordHash)
      await mailAccount(ctx, realm, account, 'provider_linked', {
        values: { provider: providerName(provider) },
      })
    return account
  })
}

export async function unlinkProvider(ctx: Context, realm: Realm, account: Account, id: number) {
  const links = await linkedProviders(ctx, realm, account.id)
  if (!links.some((link) => link.id === id)) throw providerLinkNotFound()
  if (!account.passwordHash && links.length === 1) throw lastWayIn()
  await acrossStores(ctx).delete(providerLinks).where(eq(providerLinks.id, id))
}
