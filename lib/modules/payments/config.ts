import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'
import { commaList, wholeNumber } from '@/lib/config/variable-types'
import { definePlatformSetting } from '@/lib/kernel/settings'

export const stripeVariables = z
  .object({
    SECRET_KEY: z
      .string()
      .regex(/^[sr]k_\w+$/, { error: 'paste a secret key, which begins with sk_ or rk_' })
      .optional(),
    WEBHOOK_SECRET: commaList(
      z.string().regex(/^whsec_\S+$/, { error: 'paste the signing secret, which begins with whsec_' }),
    ),
    API_URL: z
      .url({ protocol: /^https?$/, error: 'give an address such as https://api.stripe.com' })
      .default('https://api.stripe.com'),
    TIMEOUT_MS: wholeNumber(100, 80_000).default(10_000),
  })
  .refine((values) => !values.SECRET_KEY || values.WEBHOOK_SECRET.length > 0, {
    path: ['WEBHOOK_SECRET'],
    error: 'with STRIPE_SECRET_KEY it must be set, to the signing secret of the webhook endpoint',
  })

export const stripeConfig = defineConfig('stripe', stripeVariables)

export const hasStripe = () => Boolean(stripeConfig().SECRET_KEY)

export const platformFee = definePlatformSetting('payments', {
  key: 'fee_basis_points',
  type: 'integer',
  default: 0,
  min: 0,
  max: 5000,
})
