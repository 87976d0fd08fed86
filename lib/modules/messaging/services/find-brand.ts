import { sql } from 'drizzle-orm'
import { one } from '@/db/queries'
import { acrossStores } from '@/db/system'
import type { Context } from '@/lib/kernel/context'
import type { Platform } from '@/lib/kernel/tenants'
import type { Brand } from '../schema'

const absolute = (address: string | null | undefined, origin: string) =>
  address && URL.canParse(address, origin) ? new URL(address, origin).href : null

export async function findBrand(ctx: Context, fromStore = false): Promise<Brand> {
  if (fromStore && ctx.store) {
    return { name: ctx.store.name, accentColor: null, logoUrl: null, replyTo: ctx.store.contactEmail }
  }
  const platform = ctx.platform ?? (await findMainPlatform(ctx))
  return {
    name: platform.name,
    accentColor: platform.accentColor,
    logoUrl: absolute(platform.logoUrl, ctx.origin),
    replyTo: platform.supportEmail,
  }
}

/** The `tenants` port would take a second connection, which can deadlock the pool while the caller holds one. */
async function findMainPlatform(ctx: Context) {
  return one(
    await acrossStores(ctx).execute<Pick<Platform, 'name' | 'accentColor' | 'logoUrl' | 'supportEmail'>>(sql`
      select name, accent_color as "accentColor", logo_url as "logoUrl", support_email as "supportEmail"
      from platforms where code = 'main'`),
  )
}
