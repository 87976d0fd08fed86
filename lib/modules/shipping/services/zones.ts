import { asc, eq } from 'drizzle-orm'
import { one } from '@/db/queries'
import type { StoreContext } from '@/lib/kernel/context'
import { zoneNotFound } from '../errors'
import { shippingZones } from '../schema'
import type { ZoneView } from '../shapes'

const view = { id: shippingZones.id, name: shippingZones.name, countries: shippingZones.countries }

export const listZones = (ctx: StoreContext) =>
  ctx.db.select(view).from(shippingZones).orderBy(asc(shippingZones.id))

function found([zone]: ZoneView[]): ZoneView {
  if (!zone) throw zoneNotFound()
  return zone
}

export const getZone = async (ctx: StoreContext, id: number) =>
  found(await ctx.db.select(view).from(shippingZones).where(eq(shippingZones.id, id)))

export const createZone = async (ctx: StoreContext, { name, countries }: Omit<ZoneView, 'id'>) =>
  one(
    await ctx.db
      .insert(shippingZones)
      .values({ name, countries: [...new Set(countries)] })
      .returning(view),
  )

export async function updateZone(
  ctx: StoreContext,
  { id, name, countries }: Partial<ZoneView> & { id: number },
) {
  const changes = { name, countries: countries && [...new Set(countries)], updatedAt: ctx.now() }
  return found(
    await ctx.db.update(shippingZones).set(changes).where(eq(shippingZones.id, id)).returning(view),
  )
}

export const deleteZone = async (ctx: StoreContext, id: number) =>
  found(await ctx.db.delete(shippingZones).where(eq(shippingZones.id, id)).returning(view))
