import { LANGUAGE_COOKIE, type Language } from '@/lib/i18n/languages'

export interface Cookie {
  name: string
  value: string
  /** In seconds; 0 removes the cookie. */
  maxAge: number
  httpOnly: boolean
}

export const YEAR_SECONDS = 365 * 24 * 3600

export const languageCookie = (language: Language): Cookie => ({
  name: LANGUAGE_COOKIE,
  value: language,
  maxAge: YEAR_SECONDS,
  httpOnly: false,
})

/** No `Domain`: a cookie stays on the host that set it. */
export const cookieOptions = ({ maxAge, httpOnly }: Cookie, secure: boolean) =>
  ({ path: '/', sameSite: 'lax', maxAge, httpOnly, secure }) as const
