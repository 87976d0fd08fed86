// biome-ignore lint/suspicious/noControlCharactersInRegex: PostgreSQL refuses NUL, and the others show as boxes
const UNPRINTABLE = /[\x00-\x08\x0e-\x1f\ufeff]/g

export const cleanText = (text: string) => text.replace(UNPRINTABLE, '').toWellFormed().trim()

/** Never in the middle of a character. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text
  return text
    .slice(0, length)
    .replace(/[\ud800-\udbff]$/, '')
    .trimEnd()
}

/** For a message or a sample. */
export const excerptOf = (text: string) => (text.length > 80 ? `${shorten(text, 79)}…` : text)

export const looksLikeHtml = (text: string) =>
  /<\/?(p|br|div|span|ul|ol|li|b|i|u|em|strong|a|h[1-6]|table|img|font|meta|section)(\s[^<>]*|\/)?>|&(#\d+|amp|nbsp|lt|gt|quot|[a-z]+(acute|grave|uml));/i.test(
    text,
  )

const ENTITIES: Record<string, string> = {
  amp: '&',
  quot: '"',
  '#039': "'",
  '#39': "'",
  apos: "'",
  nbsp: ' ',
  lt: '<',
  gt: '>',
}

/** WordPress stores names as HTML, and its exports and feeds show that. */
export const decodeEntities = (text: string) =>
  text.replace(/&(amp|quot|#0?39|apos|nbsp|lt|gt);/g, (whole, name: string) => ENTITIES[name] ?? whole).trim()
