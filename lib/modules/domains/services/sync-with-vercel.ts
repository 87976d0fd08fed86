import { acrossStores } from '@/db/system'
import { enqueue } from '@/lib/jobs/enqueue'
import { defineJob } from '@/lib/jobs/job'
import type { Context } from '@/lib/kernel/context'
import { usesVercel } from '../config'
import { type Claim, storeDomains } from '../schema'
import type { VercelState } from '../shapes'
import { findHolder, holding } from './claims'
import { isOwnHost } from './parse-domain'
import { addToVercel, removeFromVercel, VercelError } from './vercel-api'

async function add(ctx: Context, { domain, vercel: known }: Claim): Promise<void> {
  const save = (vercel: VercelState) =>
    acrossStores(ctx).update(storeDomains).set({ vercel }).where(holding(domain))
  try {
    await save(await addToVercel(domain))
  } catch (error) {
    const refusal = error instanceof VercelError ? error : undefined
    // Trouble with Vercel's API says nothing against a domain that it already serves.
    if (refusal?.isFinal || known?.status !== 'ready')
      await save({ status: 'failed', error: refusal?.reason ?? null, challenges: known?.challenges ?? [] })
    if (!refusal?.isFinal) throw error
  }
}

/**
 * Makes the project agree with the database: it has the domain if a store holds it. As the job is not told
 * what happened, it may run twice, late or out of order. It belongs to no store, so it outlives a deleted one.
 */
export const vercelSync = defineJob<{ domain: string }>({
  name: 'domains:sync-vercel',
  scope: 'installation',
  async run(ctx, { domain }) {
    // The operator may since have made it one of the platform's hosts, which must stay on the project.
    if (!usesVercel() || isOwnHost(domain)) return
    const holder = await findHolder(ctx, domain)
    await (holder ? add(ctx, holder) : removeFromVercel(domain))
    // If that changed during the call, the change's own job may have reached Vercel first.
    if ((await findHolder(ctx, domain))?.id !== holder?.id) await queueVercelSync(ctx, domain)
  },
})

export async function queueVercelSync(ctx: Context, domain: string): Promise<void> {
  if (usesVercel()) await enqueue(ctx, vercelSync, { domain })
}

export const firstVercelState = (): VercelState | null =>
  usesVercel() ? { status: 'queued', error: null, challenges: [] } : null
