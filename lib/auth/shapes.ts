import { z } from 'zod'
import { id, text, time } from '@/lib/operations/fields'

export const givenPassword = z.string().min(1).max(200)

export const newPassword = z.string().min(8).max(200)

export const totpCode = text(40).describe('From the authenticator app, or a recovery code')

export const linkToken = text(100).describe('From the mailed link')

export const tokenShape = z.object({
  access_token: z.string(),
  token_type: z.literal('bearer'),
  expires_in: z.int(),
})

export const securityShape = z.object({
  id: id(),
  email: z.string(),
  email_verified: z.boolean(),
  has_password: z.boolean(),
  totp_enabled: z.boolean(),
  recovery_codes_left: z.int(),
  providers: z.array(z.object({ id: id(), provider: z.string(), name: z.string(), created_at: time() })),
})

export const sessionShape = z.object({
  id: z.uuid(),
  audience: z.enum(['admin', 'merchant', 'store', 'storefront']),
  store_name: z.string().nullable(),
  ip_address: z.string().nullable(),
  user_agent: z.string().nullable(),
  is_current: z.boolean(),
  created_at: time(),
  renewed_at: time(),
})

export type SecurityView = z.output<typeof securityShape>
export type SessionView = z.output<typeof sessionShape>
