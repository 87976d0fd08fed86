import { z } from 'zod'
import { sessionCookie } from '@/lib/auth/session-cookies'
import { givenPassword } from '@/lib/auth/shapes'
import { languageCookie } from '@/lib/http/cookies'
import { signedInCustomer } from '@/lib/kernel/actors'
import { download } from '@/lib/operations/download'
import { confirmation, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { eraseOwnAccount, previewErasure } from '../services/erase-person'
import { exportPerson } from '../services/export-person'
import * as profile from '../services/update-customer'
import { profileChanges, profileShape } from '../shapes'

const operation = operationsOf('customers', 'storefront')

export const getProfile = operation({
  route: 'GET /profile',
  summary: 'The customer’s own details',
  permission: 'signed-in',
  input: nothing(),
  output: profileShape,
  handler: profile.getProfile,
})

export const updateProfile = operation({
  route: 'PUT /profile',
  summary: 'Change them. The email changes through `POST /auth/change-email`',
  permission: 'signed-in',
  input: profileChanges,
  output: profileShape,
  async handler(ctx, changes, browser) {
    const saved = await profile.updateProfile(ctx, changes)
    if (changes.preferred_language) browser.setCookie(languageCookie(changes.preferred_language))
    return saved
  },
})

export const exportProfile = operation({
  route: 'GET /profile/export',
  summary: 'All that the store holds about the customer, as a JSON file',
  permission: 'signed-in',
  rateLimit: () => 'document',
  input: nothing(),
  output: download,
  handler: (ctx) => exportPerson(ctx, { id: signedInCustomer(ctx).id }),
})

export const getErasure = operation({
  route: 'GET /profile/erasure',
  summary: 'Whether the account can be erased now, and what that needs',
  permission: 'signed-in',
  input: nothing(),
  output: z.object({
    obstacle: z.string().nullable().describe('Why it cannot, such as an order that is still open'),
    needs: z.enum(['password', 'sign_in']).nullable(),
  }),
  handler: previewErasure,
})

export const eraseProfile = operation({
  route: 'POST /profile/erasure',
  summary: 'Erase the account for good. Orders stay without a name, and invoices whole',
  permission: 'signed-in',
  input: z.object({
    confirm: z.literal(true, { error: 'confirm_erasure' }),
    current_password: givenPassword
      .optional()
      .describe('An account that has none must have signed in within the last 10 minutes'),
  }),
  output: confirmation(),
  async handler(ctx, { current_password: password }, browser) {
    await eraseOwnAccount(ctx, { password, address: browser.address })
    browser.setCookie(sessionCookie('storefront', ctx.store.code))
    return { message: 'Account erased' }
  },
})
