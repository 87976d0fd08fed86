/** An instant as the clocks of a time zone show it: `2026-12-24T18:30`. */
export const toLocalTime = (time: string | Date, timeZone: string) =>
  new Date(time).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T').slice(0, 16)

/** A time without an offset is read on the zone's clocks. */
export function toInstant(time: string, timeZone: string): Date {
  if (/(Z|[+-]\d\d:\d\d)$/.test(time)) return new Date(time)
  const asUtc = Date.parse(`${time}Z`)
  const offsetAt = (instant: number) =>
    Date.parse(`${toLocalTime(new Date(instant), timeZone)}Z`) - Math.floor(instant / 60_000) * 60_000
  // Twice, as the offset may change between the guess and the answer.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc)))
}
