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
