import { z } from 'zod'
import { contrastWithWhite } from '@/lib/colors/contrast'
import { MENU_GROUPS } from '@/lib/kernel/module'
import { id, optionalEmail, optionalText, text, time } from '@/lib/operations/fields'
import { settingShape } from '@/lib/operations/setting-fields'
import { PLATFORM_CODE } from '@/lib/routing/store-codes'

const HEX = /^#[0-9a-f]{6}$/i

export const platformChanges = z
  .object({
    name: text(100),
    domain: optionalText(253).describe('One of PLATFORM_DOMAINS'),
    tagline: optionalText(200),
    accent_color: optionalText(20)
      .refine((color) => !color || HEX.test(color), { error: 'color', abort: true })
      // Buttons have white text on it, and links are in it.
      .refine((color) => !color || contrastWithWhite(color) >= 4.5, { error: 'color_too_light' }),
    support_email: optionalEmail(),
  })
  .partial()

export const newPlatform = platformChanges.extend({
  name: text(100),
  code: text(50).toLowerCase().regex(PLATFORM_CODE, { error: 'platform_code' }),
})

export const platformShape = z.object({
  id: id(),
  code: z.string(),
  name: z.string(),
  domain: z.string().nullable(),
  tagline: z.string().nullable(),
  accent_color: z.string().nullable(),
  logo_url: z.string().nullable(),
  support_email: z.string().nullable(),
  url: z.string(),
  store_count: z.int(),
  created_at: time(),
})

export const moduleShape = z.object({
  code: z.string(),
  name: z.string(),
  description: z.string(),
  tier: z.enum(['core', 'optional', 'internal']),
  version: z.string(),
  enabled: z.boolean(),
  requires: z.array(z.string()),
  switches_with: z.array(z.string()).describe('The other modules that change when this one is switched'),
  settings: z.array(settingShape),
})

const itemIds = z.array(text(100)).max(200)

export const menuChanges = z.object({ order: itemIds.optional(), hidden: itemIds.optional() })

export const menuShape = z.object({
  items: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      group: z.enum(MENU_GROUPS),
      hidden: z.boolean(),
      fixed: z.boolean(),
    }),
  ),
})

export type PlatformView = z.output<typeof platformShape>
export type ModuleView = z.output<typeof moduleShape>
export type MenuView = z.output<typeof menuShape>
