/** ISO 13616: with its first four characters moved to the end and letters as 10 to 35, it leaves 1 modulo 97. */
export function isIban(iban: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(iban)) return false
  const digits = [...(iban.slice(4) + iban.slice(0, 4))]
    .map((character) => Number.parseInt(character, 36))
    .join('')
  return BigInt(digits) % 97n === 1n
}

export const inGroupsOfFour = (iban: string) => iban.replace(/(.{4})(?!$)/g, '$1 ')
