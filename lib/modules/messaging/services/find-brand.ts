import type { Context } from '@/lib/kernel/context'
import { platformNotFound } from '@/lib/kernel/errors'
import type { Brand } from '../schema'

const absolute = (address: string | null, origin: string) =>
  address && URL.canParse(address, origin) ? new URL(address, origin).href : null

/** A call with no platform, such as one in the merchant portal, writes in the name of the one whose host it is on. */
export async function findBrand(ctx: Context, fromStore = false): Promise<Brand> {
  if (fromStore && ctx.store) {
    return { name: ctx.store.name, accentColor: null, logoUrl: null, replyTo: ctx.store.contactEmail }
  }
  const platform =
    ctx.platform ??
    (await ctx.modules.ports.tenants.findPlatform({ host: new URL(ctx.origin).hostname }, ctx))
  if (!platform) throw platformNotFound()
  return {
    name: platform.name,
    accentColor: platform.accentColor,
    logoUrl: absolute(platform.logoUrl, ctx.origin),
    replyTo: platform.supportEmail,
  }
}
