import { messages } from '@/lib/generated/messages'
import type { Messages } from '@/lib/i18n/merge-messages'
import type { Context } from '@/lib/kernel/context'
import { declaredSettings } from './stored-settings'

/** An entry may be older than its label's module, so a missing message is no error here. */
function message({ language }: Context, key: string): string | undefined {
  let found: Messages | string | undefined = messages[language]
  for (const part of key.split('.')) {
    found = typeof found === 'object' && Object.hasOwn(found, part) ? found[part] : undefined
  }
  return typeof found === 'string' ? found : undefined
}

const inWords = (key: string) => key.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase())

export const actionLabel = (ctx: Context, action: string) => message(ctx, `audit.${action}`) ?? action

/** The actions whose label contains `text`, as people search for what they read. */
export const actionsLabelled = (ctx: Context, text: string) =>
  Object.entries(messages[ctx.language].audit ?? {})
    .flatMap(([kind, verbs]) => Object.keys(verbs).map((verb) => `${kind}.${verb}`))
    .filter((action) => actionLabel(ctx, action).toLowerCase().includes(text.toLowerCase()))

export const subjectLabel = (ctx: Context, kind: string) =>
  message(ctx, `audit.subjects.${kind}`) ?? inWords(kind)

function settingLabel(ctx: Context, field: string): string | undefined {
  const spec = declaredSettings(ctx).find(({ key }) => field === key || field === `${key}_set_at`)
  const label = spec && message(ctx, `${spec.module}.settings.${spec.key}.label`)
  return label && spec.key !== field ? `${label} › ${message(ctx, 'audit.fields.set_at')}` : label
}

export const fieldLabel = (ctx: Context, action: string, field: string) =>
  (action.startsWith('setting.') ? settingLabel(ctx, field) : undefined) ??
  message(ctx, `audit.fields.${field}`) ??
  inWords(field)
