import type { PRESETS } from '../schema'

export type Preset = (typeof PRESETS)[number]

/** What tells the presets apart at a glance. Their real tokens are in app/styles/storefront.css. */
const LOOKS = {
  atelier: {
    canvas: '#faf7f2',
    tile: '#e5ddd0',
    ink: '#2a2420',
    accent: '#9a4526',
    radius: 4,
    font: 'Georgia, serif',
  },
  cellar: {
    canvas: '#121614',
    tile: '#2d3732',
    ink: '#f1ece0',
    accent: '#d9b978',
    radius: 1,
    font: 'Georgia, serif',
  },
  studio: {
    canvas: '#ffffff',
    tile: '#e2e2de',
    ink: '#111111',
    accent: '#1c34e0',
    radius: 0,
    font: 'sans-serif',
  },
}

export function ThemeSketch({ preset }: { preset: Preset }) {
  const { canvas, tile, ink, accent, radius, font } = LOOKS[preset]
  return (
    <svg viewBox="0 0 160 100" aria-hidden="true" className="w-full rounded-control border">
      <rect width="160" height="100" fill={canvas} />
      <text
        x="12"
        y="30"
        fill={ink}
        fontFamily={font}
        fontSize="18"
        fontWeight={preset === 'studio' ? 700 : 400}
      >
        Aa
      </text>
      <rect x="12" y="38" width="34" height="9" rx={radius} fill={accent} />
      <rect x="84" y="12" width="64" height="38" rx={radius} fill={tile} />
      {[12, 47, 82, 117].map((x) => (
        <rect key={x} x={x} y="60" width="31" height="30" rx={radius} fill={tile} />
      ))}
    </svg>
  )
}
