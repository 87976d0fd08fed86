// The editor's preview runs this in the browser, so it imports nothing that needs Node.
import { escapeHtml } from '@/lib/rich-text/escape-html'

export const STORE_PLACEHOLDERS = [
  'store_name',
  'legal_name',
  'address',
  'email',
  'phone',
  'vat_number',
  'registration',
  'platform_name',
] as const

export const SITE_PLACEHOLDERS = ['platform_name', 'email'] as const

export type Placeholder = (typeof STORE_PLACEHOLDERS)[number]

/** Null is a detail that nobody has entered. A name that is left out is no placeholder, and stays as typed. */
export type Details = Partial<Record<Placeholder, string | null>>

const PLACEHOLDER = /\{\{ ?([a-z_]+) ?\}\}/g

const detail = (details: Details, name: string) =>
  Object.hasOwn(details, name) ? details[name as Placeholder] : undefined

const lacksDetail = (text: string, details: Details) =>
  [...text.matchAll(PLACEHOLDER)].some(([, name = '']) => detail(details, name) === null)

function fill(text: string, details: Details, show: (value: string, name: string) => string) {
  return text.replace(PLACEHOLDER, (typed, name: string) => {
    const value = detail(details, name)
    return value === undefined ? typed : show(value ?? '', name)
  })
}

export const fillText = (text: string, details: Details) =>
  fill(text, details, (value) => value.replace(/\s*\n\s*/g, ', ')).trim()

/** A paragraph or list item that needs a missing detail is left out, so "VAT number:" never stands alone. */
const withoutGaps = (html: string, details: Details) =>
  html
    .replace(/<(p|li)>(?:(?!<\/?(?:p|li)>).)*<\/\1>/gs, (block) => (lacksDetail(block, details) ? '' : block))
    .replaceAll('<li></li>', '')
    .replace(/<(ul|ol)><\/\1>/g, '')

/** For cleaned HTML. Values go between the tags only, and escaped: in an `href` they could be a script. */
export function fillHtml(html: string, details: Details): string {
  let isInLink = false
  const show = (value: string, name: string) => {
    const text = escapeHtml(value).replace(/\r?\n/g, '<br />')
    return name === 'email' && text && !isInLink ? `<a href="mailto:${text}">${text}</a>` : text
  }
  return withoutGaps(html, details)
    .split(/(<[^>]*>)/)
    .map((part) => {
      if (!part.startsWith('<')) return fill(part, details, show)
      if (/^<\/?a[ >]/.test(part)) isInLink = !part.startsWith('</')
      return part
    })
    .join('')
}
