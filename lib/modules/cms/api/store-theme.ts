import { z } from 'zod'
import type { StoreContext } from '@/lib/kernel/context'
import { providersOf } from '@/lib/kernel/providers'
import { categoryChoices } from '@/lib/modules/contracts'
import { language, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as editing from '../services/edit-theme'
import { describeShop } from '../services/shop-settings'
import { shopSettingsShape } from '../theme/settings-shape'
import { choicesShape, draftShape, themeChanges, versionInput } from '../theme/shapes'

const operation = operationsOf('cms', 'store')

const permission = 'theme.manage'

const ofDraft = {
  permission,
  output: draftShape,
  snapshot: async (ctx: StoreContext) => (await editing.storedTheme(ctx)).draft,
} as const

export const getThemeDraft = operation({
  route: 'GET /theme',
  summary: 'The theme’s draft, which is the published theme until it is changed',
  permission,
  input: nothing(),
  output: draftShape,
  handler: editing.getDraft,
})

export const saveThemeDraft = operation({
  ...ofDraft,
  route: 'PUT /theme',
  summary: 'Change the draft. Each field that is given is replaced whole',
  audit: 'theme.draft_saved',
  input: themeChanges,
  handler: editing.saveDraft,
})

export const discardThemeDraft = operation({
  ...ofDraft,
  route: 'POST /theme/discard',
  summary: 'Go back to the published theme',
  audit: 'theme.draft_discarded',
  input: versionInput,
  handler: editing.discardDraft,
})

export const publishTheme = operation({
  ...ofDraft,
  route: 'POST /theme/publish',
  summary: 'Show the draft to shoppers',
  audit: 'theme.published',
  snapshot: async (ctx) => (await editing.storedTheme(ctx)).published,
  input: versionInput,
  handler: editing.publishDraft,
})

export const previewTheme = operation({
  route: 'GET /theme/preview',
  summary: 'The storefront’s public settings as they will be once the draft is published',
  permission,
  input: z.object({ language: language().optional() }),
  output: shopSettingsShape,
  handler: (ctx, { language = ctx.store.defaultLanguage }) => describeShop({ ...ctx, language }, 'draft'),
})

export const listThemeChoices = operation({
  route: 'GET /theme/choices',
  summary: 'The categories that a section can show, and the pages that it can link to',
  permission,
  input: nothing(),
  output: choicesShape,
  async handler(ctx) {
    const [{ links, footer_links }, categories] = await Promise.all([
      describeShop(ctx, 'draft'),
      providersOf(ctx, categoryChoices)[0]?.(ctx) ?? null,
    ])
    const byPath = new Map(
      [...links, ...(categories ?? []), ...footer_links].map(({ label, path }) => [path, { label, path }]),
    )
    return { categories, links: [...byPath.values()] }
  },
})
