export interface Xml {
  lines: string[]
}

/** XML 1.0 cannot hold most control characters, half a surrogate pair or a non-character, even escaped. */
const escaped = (text: string) =>
  text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** An element with text or children. One that has neither is left out. */
export function element(
  name: string,
  content: string | (Xml | false | null | undefined)[],
  attributes: Record<string, string> = {},
): Xml | undefined {
  const open = `<${[name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ')}>`
  if (typeof content === 'string')
    return content ? { lines: [`${open}${escaped(content)}</${name}>`] } : undefined
  const inner = content.flatMap((child) => (child ? child.lines : []))
  return inner.length > 0 ? { lines: [open, ...inner.map((line) => `  ${line}`), `</${name}>`] } : undefined
}

export const xmlDocument = (root: Xml | undefined) =>
  ['<?xml version="1.0" encoding="UTF-8"?>', ...(root?.lines ?? []), ''].join('\n')
