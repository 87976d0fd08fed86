import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { realmOf } from '@/lib/auth/realm'
import { closeAllSessions } from '@/lib/auth/sessions'
import { signedInCustomer } from '@/lib/kernel/actors'
import { type StoreContext, transaction } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { customers } from '../schema'
import type { customerChanges, ProfileView, profileChanges } from '../shapes'
import { consentsOf, setConsent } from './consent'
import { getCustomer } from './customer-accounts'
import { requireCustomer } from './find-customer'
import { presentCustomer } from './present-customer'
import { tidyTags } from './tags'

export function updateCustomer(ctx: StoreContext, id: number, changes: z.output<typeof customerChanges>) {
  return transaction(ctx, async (ctx) => {
    const { preferredLanguage } = await requireCustomer(ctx, id, 'no key update')
    const [language, offered] = [changes.preferred_language, ctx.store.storefrontLanguages]
    // One that the shop no longer offers may stay.
    if (language && language !== preferredLanguage && !offered.includes(language))
      throw invalidField('preferred_language', 'not_a_choice', { choices: offered.join(', ') })
    await ctx.db
      .update(customers)
      .set({
        firstName: changes.first_name,
        lastName: changes.last_name,
        phone: changes.phone,
        preferredLanguage: language,
        isActive: changes.is_active,
        tags: changes.tags && tidyTags(changes.tags),
        updatedAt: ctx.now(),
      })
      .where(eq(customers.id, id))
    if (changes.is_active === false) await closeAllSessions(ctx, realmOf(ctx, 'storefront'), id)
  })
}

export async function getProfile(ctx: StoreContext): Promise<ProfileView> {
  const { id } = signedInCustomer(ctx)
  const [customer, [consent]] = await Promise.all([getCustomer(ctx, id), consentsOf(ctx, id, 1)])
  return { ...presentCustomer(customer), marketing_changed_at: consent?.created_at ?? null }
}

export function updateProfile(
  ctx: StoreContext,
  { accepts_marketing: isGiven, ...details }: z.output<typeof profileChanges>,
) {
  const { id } = signedInCustomer(ctx)
  return transaction(ctx, async (ctx) => {
    await updateCustomer(ctx, id, details)
    if (isGiven !== undefined) await setConsent(ctx, id, { isGiven, source: 'account' })
    return getProfile(ctx)
  })
}
