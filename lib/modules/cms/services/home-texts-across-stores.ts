import { eq } from 'drizzle-orm'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import { platformHomePages } from '../pages/schema'

type Texts = typeof platformHomePages.$inferSelect.texts

export async function readHomeTexts(ctx: Context, platformId: number): Promise<Texts> {
  const [row] = await acrossStores(ctx)
    .select()
    .from(platformHomePages)
    .where(eq(platformHomePages.platformId, platformId))
  return row?.texts ?? {}
}

export async function writeHomeTexts(ctx: Context, platformId: number, texts: Texts): Promise<void> {
  await acrossStores(ctx)
    .insert(platformHomePages)
    .values({ platformId, texts })
    .onConflictDoUpdate({ target: platformHomePages.platformId, set: { texts, updatedAt: ctx.now() } })
}
