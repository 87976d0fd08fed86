import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { one, onViolation } from '@/db/queries'
import { acrossStores } from '@/db/system'
import { settings } from '@/lib/config/settings'
import type { Context } from '@/lib/kernel/context'
import { invalidField } from '@/lib/kernel/errors'
import { normalizeHost } from '@/lib/routing/hosts'
import { platformCodeTaken, platformDomainTaken, platformInUse } from '../errors'
import { platforms } from '../schema'
import type { newPlatform, platformChanges } from '../shapes/platforms'
import { getPlatform, MAIN_PLATFORM } from './find-tenants'
import { describePlatform } from './list-platforms'

type Changes = z.output<typeof platformChanges>

/** Routing has no database, so it knows only the hosts that the environment names. */
const configuredDomains = () => settings().PLATFORM_DOMAINS.filter((host) => host !== settings().MAIN_DOMAIN)

export async function listFreeDomains(ctx: Context): Promise<string[]> {
  const taken = await acrossStores(ctx).select({ domain: platforms.domain }).from(platforms)
  return configuredDomains().filter((domain) => !taken.some((row) => row.domain === domain))
}

/** A domain that has left the environment since may stay, so that other changes can still be saved. */
function columns(changes: Changes, currentDomain?: string | null) {
  const domain = changes.domain && (normalizeHost(changes.domain) ?? changes.domain)
  if (domain && domain !== currentDomain && !configuredDomains().includes(domain)) {
    throw invalidField('domain', 'platform_domain')
  }
  return {
    name: changes.name,
    domain,
    tagline: changes.tagline,
    accentColor: changes.accent_color,
    supportEmail: changes.support_email,
  }
}

const conflicts = ({ code = '', domain }: Changes & { code?: string }) => ({
  platforms_code_unique: () => platformCodeTaken({ name: code }),
  platforms_domain_unique: () => platformDomainTaken({ name: domain ?? '' }),
})

export async function createPlatform(ctx: Context, input: z.output<typeof newPlatform>) {
  const insert = acrossStores(ctx)
    .insert(platforms)
    .values({ ...columns(input), code: input.code, name: input.name, createdAt: ctx.now() })
  return describePlatform(ctx, one(await onViolation(insert.returning(), conflicts(input))).id)
}

export async function updatePlatform(
  ctx: Context,
  id: number,
  changes: Changes & { logoUrl?: string | null },
) {
  const { domain } = await getPlatform(ctx, id)
  const update = acrossStores(ctx)
    .update(platforms)
    .set({ ...columns(changes, domain), logoUrl: changes.logoUrl, updatedAt: ctx.now() })
  await onViolation(update.where(eq(platforms.id, id)), conflicts(changes))
  return describePlatform(ctx, id)
}

export async function deletePlatform(ctx: Context, id: number): Promise<void> {
  if ((await getPlatform(ctx, id)).code === MAIN_PLATFORM) throw platformInUse()
  await onViolation(acrossStores(ctx).delete(platforms).where(eq(platforms.id, id)), {
    stores_platform_id_platforms_id_fk: platformInUse,
    merchants_platform_id_platforms_id_fk: platformInUse,
  })
}
