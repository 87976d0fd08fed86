import { eq } from 'drizzle-orm'
import type { Language } from '@/lib/i18n/languages'
import type { Context } from '@/lib/kernel/context'
import { customers } from '../schema'

export async function setPreferredLanguage(
  ctx: Context,
  id: number,
  preferredLanguage: Language,
): Promise<void> {
  await ctx.db.update(customers).set({ preferredLanguage, updatedAt: ctx.now() }).where(eq(customers.id, id))
}
