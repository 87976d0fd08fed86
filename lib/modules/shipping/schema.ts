import { boolean, jsonb, text } from 'drizzle-orm/pg-core'
import { money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'

export const shippingZones = storeTable('shipping_zones', {
  name: text().notNull(),
  countries: text().array().notNull(),
  ...timestamps(),
})

export const shippingMethods = storeTable(
  'shipping_methods',
  {
    /** Null serves every address. */
    zoneId: reference(),
    kind: text({ enum: ['pickup', 'flat'] }).notNull(),
    name: jsonb().$type<Translations<string>>().notNull(),
    price: money().notNull(),
    /** Free from this value of goods. */
    freeOver: money(),
    isActive: boolean().notNull().default(true),
    ...timestamps(),
  },
  (table, keys) => [keys.belongsTo(table.zoneId, shippingZones)],
)
