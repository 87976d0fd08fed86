const SPELLED_OUT: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd' }

/** Lower case and without accents, for comparing text. */
export const foldText = (text: string) =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .toLowerCase()
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[ßæœøłđ]/g, (letter) => SPELLED_OUT[letter] ?? letter)

export const slugify = (text: string, maxLength = 80) =>
  foldText(text)
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, maxLength)
    .replace(/^-+|-+$/g, '')

/** `wanted`, or the first of `wanted-2`, `wanted-3`… that is not taken. */
export function firstFree(wanted: string, taken: string[]): string {
  const used = new Set(taken)
  let candidate = wanted
  for (let count = 2; used.has(candidate); count++) candidate = `${wanted}-${count}`
  return candidate
}
