import { contrast, isDark, mix, READABLE } from '@/lib/colors/contrast'
import { FONTS, type Font, LOOKS } from './presets'
import type { Theme } from './shapes'

export type ThemeLook = Pick<Theme, 'preset' | 'colors' | 'fonts'>

export const HEX_COLOR = /^#[0-9a-f]{6}$/i

/** The merchant's colours, and the preset's for those that are not set, or still being typed. */
export function colorsOf({ preset, colors }: Pick<ThemeLook, 'preset' | 'colors'>) {
  const chosen = (name: keyof Theme['colors']) =>
    HEX_COLOR.test(colors[name] ?? '') ? String(colors[name]).toLowerCase() : LOOKS[preset].colors[name]
  return { background: chosen('background'), text: chosen('text'), accent: chosen('accent') }
}

/** The colours that are hard to read on the background. */
export function poorContrasts(look: Pick<ThemeLook, 'preset' | 'colors'>) {
  const colors = colorsOf(look)
  return (['text', 'accent'] as const)
    .map((color) => ({ color, ratio: Math.floor(contrast(colors[color], colors.background) * 10) / 10 }))
    .filter(({ ratio }) => ratio < READABLE)
}

function deriveShades(background: string, text: string) {
  const sunken = mix(background, text, 0.05)
  const paler = [0.35, 0.25, 0.15].map((share) => mix(text, background, share))
  return {
    surface: isDark(background) ? mix(background, text, 0.03) : mix(background, '#ffffff', 0.7),
    sunken,
    line: mix(background, text, 0.12),
    'line-strong': mix(background, text, 0.45),
    muted: paler.find((color) => contrast(color, sunken) >= READABLE) ?? text,
  }
}

export const fontsOf = ({ preset, fonts }: ThemeLook) => ({
  heading: fonts.heading || LOOKS[preset].fonts.heading,
  body: fonts.body || LOOKS[preset].fonts.body,
})

const fontFamily = (font: Font) =>
  `"${FONTS[font].name} Variable", ${FONTS[font].serif ? 'Georgia, serif' : 'ui-sans-serif, system-ui, sans-serif'}`

/** The attributes of a shop's `<html>`, which give the design tokens the theme's values. */
export function themeAttributes(look: ThemeLook) {
  const preset = LOOKS[look.preset]
  const { background, text, accent } = colorsOf(look)
  const isOwn = background === preset.colors.background && text === preset.colors.text
  const shades = isOwn ? preset.shades : deriveShades(background, text)
  const { heading, body } = fontsOf(look)
  const style: Record<string, string> = {
    '--color-canvas': background,
    '--color-ink': text,
    '--color-accent': accent,
    '--color-on-accent': isDark(accent) ? '#ffffff' : '#000000',
    ...Object.fromEntries(Object.entries(shades).map(([name, color]) => [`--color-${name}`, color])),
    '--font-sans': fontFamily(body),
    '--font-display': fontFamily(heading),
    '--heading-weight': String(FONTS[heading].weight),
    '--heading-tracking': `${FONTS[heading].tracking}em`,
    '--radius-control': `${preset.radii[0]}rem`,
    '--radius-card': `${preset.radii[1]}rem`,
  }
  return { 'data-preset': look.preset, 'data-appearance': isDark(background) ? 'dark' : 'light', style }
}
