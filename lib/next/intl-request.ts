import { getRequestConfig } from 'next-intl/server'
import { messages } from '@/lib/generated/messages'
import { DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'
import { renderingCall } from './current-call'

export default getRequestConfig(async () => {
  const { language, store } = (await renderingCall()).ctx
  return { locale: language, messages: messages[language], timeZone: store?.timeZone ?? DEFAULT_TIME_ZONE }
})
