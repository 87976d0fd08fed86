import { sql } from 'drizzle-orm'
import { boolean, check, index, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { createdAt, id, instant, language, reference, timestamps } from '@/db/columns'
import { currentMerchant, currentStore, readOnlyPolicy, storeTable } from '@/db/tenant-tables'

import type { Platform } from '@/lib/kernel/tenants'

export const platforms = pgTable('platforms', {
  id: id().primaryKey(),
  code: text().notNull().unique(),
  name: text().notNull(),
  domain: text().unique(),
  tagline: text(),
  accentColor: text(),
  logoUrl: text(),
  supportEmail: text(),
  menus: jsonb().$type<Platform['menus']>().notNull().default({}),
  ...timestamps(),
})

/** A row exists once an admin has made a choice; until then a module follows its own default. */
export const platformModules = pgTable(
  'platform_modules',
  {
    platformId: reference()
      .notNull()
      .references(() => platforms.id, { onDelete: 'cascade' }),
    code: text().notNull(),
    enabled: boolean().notNull(),
    settings: jsonb().$type<Record<string, unknown>>().notNull().default({}),
  },
  (table) => [primaryKey({ columns: [table.platformId, table.code] })],
)

export const users = pgTable(
  'users',
  {
    id: id().primaryKey(),
    email: text().notNull().unique(),
    username: text().notNull().unique(),
    passwordHash: text(),
    firstName: text(),
    lastName: text(),
    preferredLanguage: language(),
    isActive: boolean().notNull().default(true),
    isSuperAdmin: boolean().notNull().default(false),
    mustChangePassword: boolean().notNull().default(false),
    emailVerifiedAt: instant(),
    lastLoginAt: instant(),
    ...timestamps(),
  },
  () => [check('users_lower_case', sql`email = lower(email) and username = lower(username)`)],
)

export const merchants = pgTable(
  'merchants',
  {
    id: id().primaryKey(),
    ownerUserId: reference()
      .notNull()
      .references(() => users.id),
    name: text().notNull(),
    description: text(),
    contactEmail: text().notNull(),
    contactPhone: text(),
    website: text(),
    businessAddress: text(),
    taxNumber: text(),
    isActive: boolean().notNull().default(true),
    isVerified: boolean().notNull().default(false),
    ...timestamps(),
  },
  (table) => [
    index('merchants_owner_idx').on(table.ownerUserId),
    readOnlyPolicy(sql`id = ${currentMerchant}`),
  ],
)

export const stores = pgTable(
  'stores',
  {
    id: id().primaryKey(),
    merchantId: reference()
      .notNull()
      .references(() => merchants.id),
    platformId: reference()
      .notNull()
      .references(() => platforms.id),
    code: text().notNull().unique(),
    subdomain: text().notNull().unique(),
    primaryDomain: text(),
    name: text().notNull(),
    description: text(),
    contactEmail: text(),
    country: text().notNull(),
    currency: text().notNull(),
    timeZone: text().notNull(),
    pricesIncludeTax: boolean().notNull().default(true),
    defaultLanguage: language().notNull(),
    dashboardLanguage: language(),
    storefrontLanguage: language(),
    storefrontLanguages: language().array().notNull(),
    letzshopCsvUrlFr: text(),
    letzshopCsvUrlEn: text(),
    letzshopCsvUrlDe: text(),
    isActive: boolean().notNull().default(true),
    isVerified: boolean().notNull().default(false),
    archivedAt: instant(),
    ...timestamps(),
  },
  (table) => [index('stores_merchant_idx').on(table.merchantId), readOnlyPolicy(sql`id = ${currentStore}`)],
)

export const storeRoles = storeTable(
  'store_roles',
  { name: text().notNull(), permissions: text().array().notNull(), ...timestamps() },
  (table, keys) => [keys.unique(table.name)],
)

/** Staff. The owner is not listed: they have every permission in all their merchant's stores. */
export const storeMembers = storeTable(
  'store_members',
  {
    userId: reference()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.unique(table.userId)],
)

export const storeMemberRoles = storeTable(
  'store_member_roles',
  { memberId: reference().notNull(), roleId: reference().notNull() },
  (table, keys) => [
    keys.unique(table.memberId, table.roleId),
    keys.belongsTo(table.memberId, storeMembers),
    keys.belongsTo(table.roleId, storeRoles),
  ],
)
