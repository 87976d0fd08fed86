import { z } from 'zod'
import { defineConfig } from '@/lib/config/module-config'

const needed = (key: string) => ({ path: [key], error: 'with S3_BUCKET it must be set' })

export const s3Config = defineConfig(
  's3',
  z
    .object({
      BUCKET: z
        .string()
        .regex(/^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/, {
          error: 'give the name of the bucket, not its address',
        })
        .optional(),
      ENDPOINT: z.url({ protocol: /^https?$/, error: 'write it as https://s3.example.com' }).optional(),
      REGION: z
        .string()
        .regex(/^[\w-]+$/, { error: 'give a region such as eu-central-1' })
        .default('us-east-1'),
      ACCESS_KEY_ID: z.string().default(''),
      SECRET_ACCESS_KEY: z.string().default(''),
    })
    .refine((values) => !values.BUCKET || values.ACCESS_KEY_ID, needed('ACCESS_KEY_ID'))
    .refine((values) => !values.BUCKET || values.SECRET_ACCESS_KEY, needed('SECRET_ACCESS_KEY'))
    .refine((values) => values.BUCKET || !values.ENDPOINT, {
      path: ['BUCKET'],
      error: 'with S3_ENDPOINT it must be set',
    }),
)

export const cdnConfig = defineConfig(
  'cdn',
  z.object({
    // It goes into the content security policy as it is.
    URL: z
      .string()
      .regex(/^https?:\/\/[a-z0-9.-]+(:\d+)?\/?$/i, {
        error: 'write it as https://cdn.example.com, with no path',
      })
      .transform((url) => url.replace(/\/$/, ''))
      .default(''),
  }),
)
