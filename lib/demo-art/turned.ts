/** A turned object's outline from foot to rim, as pairs of radius and height. */
export type Profile = [radius: number, height: number][]

/** How much of a circle is seen from slightly above. */
export const TILT = 0.14

/** A smooth curve through the points (Catmull-Rom), from the first, where the pen already is. */
function through(points: number[][]): string {
  return points
    .slice(1)
    .map((_, index) => {
      const at = (offset: number, axis: number) =>
        points[Math.max(0, Math.min(points.length - 1, index + offset))]?.[axis] ?? 0
      // Each handle is kept short, so that a long straight side does not bulge at a tight corner.
      const span = Math.hypot(at(1, 0) - at(0, 0), at(1, 1) - at(0, 1))
      const handle = (from: number, sign: number) => {
        const direction = [0, 1].map((axis) => at(from + 1, axis) - at(from - 1, axis))
        const length = Math.hypot(...direction) || 1
        return direction.map(
          (part, axis) => at(from, axis) + (sign * part * Math.min(span / 3, length / 6)) / length,
        )
      }
      return `C${handle(0, 1)} ${handle(1, -1)} ${at(1, 0)},${at(1, 1)}`
    })
    .join('')
}

export function turn(profile: Profile) {
  const [foot = 0] = profile[0] ?? []
  const [rim = 0, height = 0] = profile.at(-1) ?? []
  const right = profile.map(([radius, y]) => [radius, -y])
  const left = profile.map(([radius, y]) => [-radius, -y]).reverse()
  const path = `M${foot},0${through(right)}A${rim},${rim * TILT} 0 0 0 ${-rim},${-height}${through(left)}A${foot},${foot * TILT} 0 0 0 ${foot},0Z`
  const width = 2 * Math.max(...profile.map(([radius]) => radius))
  const half = width / 2
  return {
    path,
    width,
    height,
    rim,
    /** A band around the object, between two heights. */
    band: (from: number, to: number, colour: string) =>
      `<path fill="${colour}" d="M${-half},${-to}Q0,${-to + width * TILT} ${half},${-to}V${-from}Q0,${-from + width * TILT} ${-half},${-from}Z"/>`,
    lit: (gradient: string) => `<path d="${path}" fill="url(#${gradient})"/>`,
  }
}

/** Reads `radius,height radius,height …`. */
export const outline = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number)) as Profile
