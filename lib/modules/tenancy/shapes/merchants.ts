import { z } from 'zod'
import { email, id, optionalText, text, time, webAddress } from '@/lib/operations/fields'

export const merchantDetails = z.object({
  name: text(200),
  contact_email: email(),
  description: optionalText(2000),
  contact_phone: optionalText(40),
  website: webAddress(300),
  business_address: optionalText(500),
  tax_number: optionalText(40),
})

export const newMerchant = merchantDetails.extend({ owner_email: email(), platform_id: id().optional() })

export const merchantShape = z.object({
  id: id(),
  name: z.string(),
  description: z.string().nullable(),
  owner_user_id: id(),
  owner_email: z.string(),
  owner_name: z.string(),
  platform_id: id().describe('The platform on which it was opened'),
  is_shared: z
    .boolean()
    .describe('It also concerns a platform beyond the caller’s, so they cannot change it'),
  contact_email: z.string(),
  contact_phone: z.string().nullable(),
  website: z.string().nullable(),
  business_address: z.string().nullable(),
  tax_number: z.string().nullable(),
  is_active: z.boolean(),
  is_verified: z.boolean(),
  store_count: z.int(),
  created_at: time(),
})

export type MerchantView = z.output<typeof merchantShape>

/** What handing over a merchant or a store asks for, beside who gets it. */
export const transfer = z.object({
  id: id(),
  confirm_transfer: z.literal(true, { error: 'confirm' }),
  transfer_reason: optionalText(500),
})

/** Left out, the value is toggled. */
export const statusChange = z.object({ id: id(), is_active: z.boolean().optional() })
export const verificationChange = z.object({ id: id(), is_verified: z.boolean().optional() })

export const totalsShape = z.object({ total: z.int(), active: z.int(), inactive: z.int(), verified: z.int() })

export type Totals = z.output<typeof totalsShape>
