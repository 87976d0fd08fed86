import type { Metadata } from 'next'
import type { MessageKeys, Messages, NestedKeyOf } from 'next-intl'
import { getLocale, getTimeZone } from 'next-intl/server'
import { createFormats } from '@/lib/i18n/formats'
import { translate } from '@/lib/i18n/translate'

export const getFormats = async () => createFormats(await getLocale(), await getTimeZone())

/** For a page's `generateMetadata`. */
export const titled = (key: MessageKeys<Messages, NestedKeyOf<Messages>>) => async (): Promise<Metadata> => ({
  title: translate(await getLocale(), key),
})

/** For a root layout. A title template reads %s, which a name may contain too. */
export const siteTitle = (name: string) => ({
  template: `%s · ${name.replaceAll('%s', '% s')}`,
  default: name,
})
