import { FONTS, LOOKS, type Preset } from '../theme/presets'

/** The hero of each preset: its picture, and where its heading starts. */
const HEROES = {
  atelier: { picture: { x: 84, y: 12, width: 64, height: 38 }, y: 30 },
  cellar: { picture: { x: 0, y: 0, width: 160, height: 54 }, y: 30 },
  studio: { picture: { x: 12, y: 32, width: 136, height: 22 }, y: 25 },
}

/** What tells the presets apart at a glance. */
export function ThemeSketch({ preset }: { preset: Preset }) {
  const [{ colors, fonts, shades, radii }, { picture, y }] = [LOOKS[preset], HEROES[preset]]
  const { serif, weight } = FONTS[fonts.heading]
  const shape = { rx: radii[1] * 4, fill: shades.line }
  const button = preset === 'studio' ? { x: 114, y: 15 } : { x: 12, y: 38 }
  return (
    <svg viewBox="0 0 160 100" aria-hidden="true" className="w-full rounded-control border">
      <rect width="160" height="100" fill={colors.background} />
      <rect {...picture} {...shape} />
      <text
        x="12"
        y={y}
        fill={colors.text}
        fontFamily={serif ? 'Georgia, serif' : 'sans-serif'}
        fontSize="18"
        fontWeight={weight}
      >
        Aa
      </text>
      <rect {...button} width="34" height="9" {...shape} fill={colors.accent} />
      {[12, 47, 82, 117].map((x) => (
        <rect key={x} x={x} y="60" width="31" height="30" {...shape} />
      ))}
    </svg>
  )
}
