import { z } from 'zod'
import { country, optionalText, text } from '@/lib/operations/fields'

export const addressInput = z.object({
  first_name: optionalText(100),
  last_name: optionalText(100),
  company: optionalText(200),
  vat_number: optionalText(30),
  street: text(300),
  city: text(100),
  postal_code: text(20),
  country: country(),
  phone: optionalText(40),
})

export const addressShape = addressInput.extend({ country: z.string() })

/** Stored and answered in the form in which the API takes it. */
export type Address = z.output<typeof addressInput>
