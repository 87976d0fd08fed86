/** The start of a text on one line, in at most `length` characters, cut between words where there are any. */
export function excerpt(text: string, length: number): string {
  const letters = [...text.replace(/\s+/g, ' ').trim()]
  if (letters.length <= length) return letters.join('')
  const lastSpace = letters.lastIndexOf(' ', length - 1)
  const kept = letters.slice(0, lastSpace > length / 2 ? lastSpace : length - 1).join('')
  return `${kept.replace(/[,;:.]$/, '')}…`
}
