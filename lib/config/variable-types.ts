import { z } from 'zod'

export function wholeNumber(min: number, max: number) {
  const error = `set it to a whole number from ${min} to ${max}`
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error })
}

export const flag = () => z.stringbool({ error: 'set it to true or false' })

export function commaList<T>(item: z.ZodType<T, string>) {
  return z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(item))
    .default([])
}
