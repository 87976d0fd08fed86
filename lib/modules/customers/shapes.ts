import { z } from 'zod'
import { newPassword } from '@/lib/auth/shapes'
import { email, id, language, optionalText, text, time } from '@/lib/operations/fields'
import type { customers } from './schema'

export type Customer = typeof customers.$inferSelect

export const registration = z.object({
  email: email(),
  password: newPassword,
  first_name: text(100),
  last_name: text(100),
  phone: optionalText(40),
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
  created_at: time(),
})

export const customerWithFigures = customerShape.extend({
  order_count: z.int(),
  total_spent: z.number(),
  currency: z.string(),
})

export type CustomerView = z.output<typeof customerWithFigures>

export const presentCustomer = (customer: Customer): z.output<typeof customerShape> => ({
  id: customer.id,
  store_id: customer.storeId,
  email: customer.email,
  first_name: customer.firstName,
  last_name: customer.lastName,
  phone: customer.phone,
  preferred_language: customer.preferredLanguage,
  is_active: customer.isActive,
  email_verified: customer.emailVerifiedAt !== null,
  created_at: customer.createdAt.toISOString(),
})
