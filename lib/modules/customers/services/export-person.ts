import { calendarDate } from '@/lib/i18n/formats'
import type { StoreContext } from '@/lib/kernel/context'
import { allProvidersOf } from '@/lib/kernel/providers'
import { personalData } from '@/lib/modules/contracts'
import type { Download } from '@/lib/operations/download'
import { findPerson, type Whom } from './find-person'

/** All that the store holds about one person, as one JSON file. A module that fails fails it: none is ever incomplete. */
export async function exportPerson(ctx: StoreContext, whom: Whom): Promise<Download> {
  const person = await findPerson(ctx, whom)
  const { name, code, contactEmail, timeZone } = ctx.store
  const data = { store: { name, contact_email: contactEmail }, exported_at: ctx.now().toISOString() }
  for (const provider of allProvidersOf(ctx, personalData))
    Object.assign(data, await provider.export?.(ctx, person))
  return {
    name: `${code}-personal-data-${calendarDate(ctx.now(), timeZone)}.json`,
    type: 'application/json; charset=utf-8',
    content: `${JSON.stringify(data, null, 2)}\n`,
  }
}
