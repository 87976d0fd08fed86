import { z } from 'zod'
import { id, time } from '@/lib/operations/fields'

export const fileShape = z.object({ id: id(), product_id: id(), name: z.string(), size_bytes: z.int() })

export const deliveryShape = z.object({
  expires_at: time().nullable().describe('Null for an order that is unpaid, or has no digital product'),
  is_expired: z.boolean(),
  files: z.array(
    fileShape.extend({ product_name: z.string(), url: z.string().describe('Works for an hour') }),
  ),
})

export type FileView = z.output<typeof fileShape>
export type Delivery = z.output<typeof deliveryShape>
