import { z } from 'zod'
import { newPassword } from '@/lib/auth/shapes'
import { addressShape } from '@/lib/modules/contracts'
import { email, id, language, listQuery, optionalText, sortBy, text, time } from '@/lib/operations/fields'
import { CONSENT_SOURCES, MARKETING_STATES, MAX_TAGS } from './choices'
import type { customers } from './schema'
import { tag } from './segment-shapes'

export type Customer = typeof customers.$inferSelect

const contact = z.object({ first_name: text(100), last_name: text(100), phone: optionalText(40) })

const acceptsMarketing = z.boolean().optional().describe('Consent to marketing mail. Each change is recorded')

export const registration = contact.extend({
  email: email(),
  password: newPassword,
  accepts_marketing: acceptsMarketing,
})

const details = contact.extend({ preferred_language: language().nullable() }).partial()

export const profileChanges = details.extend({ accepts_marketing: acceptsMarketing })

export const tagList = () => z.array(tag()).max(MAX_TAGS)

export const customerChanges = details.extend({
  is_active: z.boolean().optional().describe('False ends their sessions, and refuses their sign-in'),
  tags: tagList().optional(),
})

export const customerQuery = listQuery().extend({
  segment_id: id().optional(),
  tag: tag().optional(),
  marketing: z.enum(MARKETING_STATES).optional(),
  status: z.enum(['active', 'deactivated']).optional(),
  sort: sortBy(['name', 'created_at', 'order_count', 'total_spent', 'last_order_at'], '-created_at'),
})

export const customerShape = z.object({
  id: id(),
  store_id: id(),
  email: z.string(),
  first_name: z.string(),
  last_name: z.string(),
  phone: z.string().nullable(),
  preferred_language: language().nullable(),
  is_active: z.boolean(),
  email_verified: z.boolean(),
  accepts_marketing: z.boolean(),
  created_at: time(),
})

export const consentShape = z.object({
  id: id(),
  is_given: z.boolean(),
  source: z.enum(CONSENT_SOURCES),
  email: z.string(),
  evidence: z.string().nullable().describe('The sentence that they agreed to, or what staff noted'),
  user_name: z.string().nullable(),
  created_at: time(),
})

export const profileShape = customerShape.extend({
  marketing_changed_at: time().nullable().describe('When consent was last given or withdrawn'),
})

export const savedAddress = addressShape.extend({ id: id(), is_default: z.boolean() })

export const noteShape = z.object({
  id: id(),
  note: z.string(),
  user_name: z.string().nullable(),
  created_at: time(),
})

export const customerWithFigures = customerShape.extend({
  marketing: z.enum(MARKETING_STATES).describe('`unconfirmed` until the address is confirmed'),
  tags: z.array(z.string()),
  order_count: z.int().describe('Without cancelled orders'),
  total_spent: z.number().describe('Their lifetime value: what they paid, less refunds'),
  average_order_value: z.number().nullable().describe('Of the paid orders'),
  currency: z.string(),
  last_order_at: time().nullable(),
  last_login_at: time().nullable(),
})

export const customerDetailShape = customerWithFigures.extend({
  addresses: z.array(savedAddress),
  notes: z.array(noteShape),
  consents: z.array(consentShape),
  segments: z.array(z.object({ id: id(), name: z.string() })),
})

export type CustomerQuery = z.output<typeof customerQuery>
export type CustomerView = z.output<typeof customerWithFigures>
export type CustomerDetailView = z.output<typeof customerDetailShape>
export type ProfileView = z.output<typeof profileShape>
export type SavedAddress = z.output<typeof savedAddress>
