import { sql } from 'drizzle-orm'
import { boolean, check, index, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { createdAt, id, instant, language, reference, timestamps } from '@/db/columns'
import { currentMerchant, currentStore, readOnlyPolicy, storeTable } from '@/db/tenant-tables'

import type { AdminPreset, StorePreset } from '@/lib/kernel/permissions'
import type { SettingValue } from '@/lib/kernel/settings'
import type { MenuLayout, Platform } from '@/lib/kernel/tenants'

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

export const platformModules = pgTable(
  'platform_modules',
  {
    platformId: reference()
      .notNull()
      .references(() => platforms.id, { onDelete: 'cascade' }),
    code: text().notNull(),
    /** Null until an admin has made a choice: the module then follows its own default. */
    enabled: boolean(),
    settings: jsonb().$type<Record<string, SettingValue>>().notNull().default({}),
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
    /** Where it was made, which lets that platform's admins see it before it has a place. */
    platformId: reference().references(() => platforms.id, { onDelete: 'set null' }),
    /** The platform admin who made it, and so has seen its first password. */
    openedBy: reference(),
    adminMenu: jsonb().$type<MenuLayout>(),
    mustChangePassword: boolean().notNull().default(false),
    emailVerifiedAt: instant(),
    lastLoginAt: instant(),
    ...timestamps(),
  },
  () => [check('users_lower_case', sql`email = lower(email) and username = lower(username)`)],
)

const userId = () =>
  reference()
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' })

/** A preset has neither a name nor permissions here: the messages and the modules give them. */
const roleColumns = <Preset extends string>() => ({
  preset: text().$type<Preset>(),
  name: text(),
  permissions: text().array().notNull().default([]),
  ...timestamps(),
})

export const adminRoles = pgTable(
  'admin_roles',
  { id: id().primaryKey(), ...roleColumns<AdminPreset | 'super_admin'>() },
  (table) => [
    uniqueIndex('admin_roles_preset_key').on(table.preset),
    uniqueIndex('admin_roles_name_key').on(table.name),
  ],
)

export const adminUserRoles = pgTable(
  'admin_user_roles',
  {
    userId: userId(),
    roleId: reference()
      .notNull()
      .references(() => adminRoles.id),
  },
  (table) => [primaryKey({ columns: [table.userId, table.roleId] })],
)

/** The platforms of an admin who is no super admin. */
export const platformAdmins = pgTable(
  'platform_admins',
  {
    userId: userId(),
    platformId: reference()
      .notNull()
      .references(() => platforms.id, { onDelete: 'cascade' }),
  },
  (table) => [primaryKey({ columns: [table.userId, table.platformId] })],
)

export const merchants = pgTable(
  'merchants',
  {
    id: id().primaryKey(),
    ownerUserId: reference()
      .notNull()
      .references(() => users.id),
    platformId: reference()
      .notNull()
      .references(() => platforms.id),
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
  (table) => [
    index('stores_merchant_idx').on(table.merchantId),
    index('stores_platform_idx').on(table.platformId),
    readOnlyPolicy(sql`id = ${currentStore}`),
  ],
)

export const storeRoles = storeTable('store_roles', roleColumns<StorePreset>(), (table, keys) => [
  keys.unique(table.preset),
  keys.unique(table.name),
])

/** Staff. The owner is not listed: they have every permission in all their merchant's stores. */
export const storeMembers = storeTable(
  'store_members',
  { userId: userId(), createdAt: createdAt() },
  (table, keys) => [keys.unique(table.userId), index('store_members_user_idx').on(table.userId)],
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

/** Open invitations only: accepting or revoking one deletes it. */
export const storeInvitations = storeTable(
  'store_invitations',
  {
    email: text().notNull(),
    language: language().notNull(),
    roleIds: reference().array().notNull(),
    tokenHash: text().notNull(),
    invitedBy: reference().references(() => users.id, { onDelete: 'cascade' }),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table, keys) => [keys.unique(table.email), uniqueIndex('store_invitations_token_key').on(table.tokenHash)],
)
