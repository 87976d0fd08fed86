/** The first and the last day of the quarter that a day is in, or of one some quarters before it. */
export function quarterOf(day: string, back = 0) {
  const [year = 0, month = 1] = day.split('-').map(Number)
  const first = Math.floor((month - 1) / 3) * 3 - back * 3
  const date = (month: number, day: number) => new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10)
  return { from: date(first, 1), to: date(first + 3, 0) }
}
