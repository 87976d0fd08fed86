import { boolean, jsonb, text } from 'drizzle-orm/pg-core'
import { money, reference, timestamps } from '@/db/columns'
import { storeTable } from '@/db/tenant-tables'
import type { Translations } from '@/lib/i18n/languages'
import { METHOD_KINDS } from './shapes'

export const shippingZones = storeTable('shipping_zones', {
  name: text().notNull(),
  /** None stands for every country that no other zone has. */
  countries: text().array().notNull(),
  ...timestamps(),
})

export const shippingMethods = storeTable(
  'shipping_methods',
  {
    /** Null serves every address. */
    zoneId: reference(),
    kind: text({ enum: METHOD_KINDS }).notNull(),
    name: jsonb().$type<Translations<string>>().notNull(),
    description: jsonb().$type<Translations<string>>().notNull().default({}),
    price: money().notNull().default(0),
    /** For the kind `weight`, the lightest first. A parcel heavier than the last is not taken. */
    weightRates: jsonb().$type<{ upToGrams: number; price: number }[]>().notNull().default([]),
    /** Free from this value of goods. */
    freeOver: money(),
    isActive: boolean().notNull().default(true),
    ...timestamps(),
  },
  (table, keys) => [keys.belongsTo(table.zoneId, shippingZones)],
)
