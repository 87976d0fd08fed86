// The editor loads this too, so it imports nothing.

export const PRESETS = ['atelier', 'cellar', 'studio'] as const

export type Preset = (typeof PRESETS)[number]

/** Their files come with `app/styles/fonts.css`. Weight and tracking are for headings. */
export const FONTS = {
  inter: { name: 'Inter', serif: false, weight: 600, tracking: -0.03 },
  jost: { name: 'Jost', serif: false, weight: 450, tracking: -0.015 },
  space_grotesk: { name: 'Space Grotesk', serif: false, weight: 700, tracking: -0.04 },
  fraunces: { name: 'Fraunces', serif: true, weight: 380, tracking: -0.02 },
  cormorant: { name: 'Cormorant Garamond', serif: true, weight: 500, tracking: -0.01 },
  lora: { name: 'Lora', serif: true, weight: 450, tracking: -0.02 },
} as const

export type Font = keyof typeof FONTS

export const FONT_CODES = Object.keys(FONTS) as Font[]

export const SOCIAL_NETWORKS = {
  instagram: 'Instagram',
  facebook: 'Facebook',
  tiktok: 'TikTok',
  youtube: 'YouTube',
  pinterest: 'Pinterest',
  linkedin: 'LinkedIn',
  bluesky: 'Bluesky',
  x: 'X',
} as const

export type Network = keyof typeof SOCIAL_NETWORKS

export const NETWORK_CODES = Object.keys(SOCIAL_NETWORKS) as Network[]

export const MAX_SECTIONS = 20
export const MAX_QUESTIONS = 20

/** How many things a section shows unless it says. */
export const DEFAULT_LIMITS = { featured_products: 8, categories: 4 }

interface Look {
  colors: Record<'background' | 'text' | 'accent', string>
  fonts: Record<'heading' | 'body', Font>
  /** Shades that were picked for the preset's own background and text. Others' are derived. */
  shades: Record<'surface' | 'sunken' | 'line' | 'line-strong' | 'muted', string>
  /** Of controls and of cards, in rem. */
  radii: [number, number]
}

/** A preset's layout is in the components, under its Tailwind variant such as `cellar:`. */
export const LOOKS: Record<Preset, Look> = {
  atelier: {
    colors: { background: '#faf7f2', text: '#2a2420', accent: '#9a4526' },
    fonts: { heading: 'fraunces', body: 'inter' },
    shades: {
      surface: '#ffffff',
      sunken: '#f1ebe1',
      line: '#e5ddd0',
      'line-strong': '#b5a894',
      muted: '#6b6055',
    },
    radii: [0.625, 1],
  },
  cellar: {
    colors: { background: '#121614', text: '#f1ece0', accent: '#d9b978' },
    fonts: { heading: 'cormorant', body: 'jost' },
    shades: {
      surface: '#1a201d',
      sunken: '#202824',
      line: '#2d3732',
      'line-strong': '#5a6861',
      muted: '#abb0a2',
    },
    radii: [0.125, 0.125],
  },
  studio: {
    colors: { background: '#ffffff', text: '#111111', accent: '#1c34e0' },
    fonts: { heading: 'space_grotesk', body: 'space_grotesk' },
    shades: {
      surface: '#ffffff',
      sunken: '#f2f2ef',
      line: '#e2e2de',
      'line-strong': '#111111',
      muted: '#5c5c5c',
    },
    radii: [0, 0],
  },
}
