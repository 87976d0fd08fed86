import { eq } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { Kind, Survey } from '../reading/survey'
import { importMappings } from '../schema'
import type { Answers } from '../shapes'
import { shortHash } from '../writing/fingerprint'

// A merchant is asked once for files with the same columns, in whatever order. An exchange rate is asked each time.

const signatureOf = (kind: Kind, { columns }: Survey) =>
  shortHash([kind, ...columns.map(({ name }) => name).sort()].join('\n'))

export async function recallAnswers(
  ctx: StoreContext,
  kind: Kind,
  survey: Survey,
): Promise<Answers | undefined> {
  const [row] = await ctx.db
    .select()
    .from(importMappings)
    .where(eq(importMappings.signature, signatureOf(kind, survey)))
  return row?.answers
}

export async function rememberAnswers(
  ctx: StoreContext,
  kind: Kind,
  survey: Survey,
  { mapping, decimal_marks }: Answers,
) {
  const answers = { mapping, decimal_marks }
  await ctx.db
    .insert(importMappings)
    .values({ signature: signatureOf(kind, survey), answers })
    .onConflictDoUpdate({ target: [importMappings.storeId, importMappings.signature], set: { answers } })
}
