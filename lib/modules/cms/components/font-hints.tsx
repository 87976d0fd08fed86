import cormorant from '@fontsource-variable/cormorant-garamond/files/cormorant-garamond-latin-wght-normal.woff2'
import fraunces from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2'
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'
import jost from '@fontsource-variable/jost/files/jost-latin-wght-normal.woff2'
import lora from '@fontsource-variable/lora/files/lora-latin-wght-normal.woff2'
import space_grotesk from '@fontsource-variable/space-grotesk/files/space-grotesk-latin-wght-normal.woff2'
import type { Font } from '../theme/presets'
import { fontsOf, type ThemeLook } from '../theme/theme-style'

const FILES: Record<Font, string> = { inter, jost, space_grotesk, fraunces, cormorant, lora }

/** A font that the browser finds only through the stylesheet comes after the first paint, and moves the text. */
export function FontHints({ look }: { look: ThemeLook }) {
  return [...new Set(Object.values(fontsOf(look)))].map((font) => (
    <link key={font} rel="preload" href={FILES[font]} as="font" type="font/woff2" crossOrigin="" />
  ))
}
