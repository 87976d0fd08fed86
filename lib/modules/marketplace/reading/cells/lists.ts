/** Splits at a character, unless a backslash is before it. The backslashes stay. */
export function splitEscaped(text: string, separator: string): string[] {
  if (!text.includes('\\')) return text.split(separator)
  const items: string[] = []
  let start = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === separator) {
      items.push(text.slice(start, at))
      start = at + 1
    }
  }
  return [...items, text.slice(start)]
}

export const unescapeItem = (item: string) => item.replace(/\\([\\|>,])/g, '$1').trim()

/** One of Stoa's own lists, whose empty items keep their place. */
export const stoaList = (text: string) => (text ? splitEscaped(text, '|').map(unescapeItem) : [])

/** Tags and the like, at the first of these separators that the cell has. */
export function looseList(text: string, separators = ['\n', '|', ';', ',']): string[] {
  const separator = separators.find((candidate) => text.includes(candidate))
  return (separator ? splitEscaped(text, separator) : [text]).map(unescapeItem).filter(Boolean)
}

/** A comma inside an address, as in `/w_300,h_200/a.jpg`, does not end it. */
export const pictureList = (text: string) =>
  text
    .split(/[|\n]|[,;\s](?=\s?(?:https?:)?\/\/)|(?<=\.(?:jpe?g|png|gif|webp|avif))[,;]/i)
    .map((address) => address.trim().replace(/[,;]$/, '').trim())
    .filter(Boolean)
