/**
 * Reads an amount as people type it: `12,50`, `12.50`, `1 234,50 €`, `1.234,50`.
 * Answers undefined for anything else, and for `1,234`, which could mean two things.
 */
export function parseDecimal(typed: string, digits = 2): number | undefined {
  const text = typed.replace(/[\s'’\p{Sc}]/gu, '').replace(/^[A-Z]{3}|[A-Z]{3}$/, '')
  const grouped = /^(-?\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)$/.exec(text)
  if (grouped) return Number(`${grouped[1]?.replace(/[.,]/g, '')}.${grouped[3]}`)
  if (!/^-?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return undefined
  if (digits < 3 && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined
  return Number(text.replace(',', '.'))
}
