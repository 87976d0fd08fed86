import { z } from 'zod'
import { languageCookie } from '@/lib/http/cookies'
import type { Language } from '@/lib/i18n/languages'
import { isSignedIn } from '@/lib/kernel/actors'
import type { Context } from '@/lib/kernel/context'
import type { Surface } from '@/lib/kernel/surfaces'
import { language } from './fields'
import { operationsOf } from './operation'

/** The switcher's operation, which every surface has: it sets the cookie, and the preference of whoever is signed in. */
export function languageOperation(
  module: string,
  surface: Surface,
  savePreference?: (ctx: Context, personId: number, language: Language) => Promise<void>,
) {
  return operationsOf(
    module,
    surface,
  )({
    route: 'POST /language/set',
    summary: 'Choose the language',
    permission: 'public',
    audit: false,
    duringMaintenance: true,
    input: z.object({ language: language() }),
    output: z.object({ success: z.boolean(), language: language() }),
    async handler(ctx, input, browser) {
      if (isSignedIn(ctx.actor)) await savePreference?.(ctx, ctx.actor.id, input.language)
      browser.setCookie(languageCookie(input.language))
      return { success: true, language: input.language }
    },
  })
}
