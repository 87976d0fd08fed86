import { clipped, type Figure, repeat } from './canvas'
import { outline, type Profile, turn } from './turned'

/** Each form's outline, the heights of its label, and where its cap begins. */
const FORMS = {
  flute: {
    profile: outline('88,0 98,20 98,200 98,400 84,520 48,690 36,790 36,920'),
    label: [120, 390],
    cap: 780,
  },
  burgundy: {
    profile: outline('100,0 112,22 112,200 112,380 92,490 48,610 37,700 37,850'),
    label: [100, 350],
    cap: 710,
  },
  sparkling: {
    profile: outline('108,0 122,24 122,200 122,370 98,500 52,640 41,760 42,820 52,850 46,900'),
    label: [90, 310],
    cap: 590,
  },
  spirit: {
    profile: outline('120,0 134,20 134,200 134,440 118,495 56,535 40,580 40,660 50,668 50,730'),
    label: [110, 390],
    cap: 655,
  },
  jar: {
    profile: outline('175,0 205,30 207,180 205,340 178,385 178,395 190,400 190,470'),
    label: [80, 290],
    cap: 396,
  },
} satisfies Record<string, { profile: Profile; label: [number, number]; cap: number }>

export interface Bottle {
  form: keyof typeof FORMS
  glass: string
  cap: string
  paper: string
  emblem: 'grapes' | 'river' | 'sun'
}

function emblemOf({ emblem }: Bottle, ink: string): string {
  if (emblem === 'grapes') {
    const berries = repeat(4, (row) =>
      repeat(
        4 - row,
        (index) => `<circle cx="${(index - (3 - row) / 2) * 19}" cy="${row * 17 - 20}" r="8"/>`,
      ),
    )
    return `<g fill="${ink}">${berries}<path d="M0,-32Q6,-58 32,-52Q24,-32 0,-32"/></g>`
  }
  const lines =
    emblem === 'river'
      ? `<circle r="46"/>${repeat(3, (index) => `<path d="M-30,${index * 14 - 14}q10,-10 20,0t20,0t20,0"/>`)}`
      : `<circle r="17" fill="${ink}"/>${repeat(16, (index) => `<path d="M0,26V${index % 2 ? 38 : 48}" transform="rotate(${index * 22.5})"/>`)}`
  return `<g fill="none" stroke="${ink}" stroke-width="3" stroke-linecap="round">${lines}</g>`
}

export function bottle(spec: Bottle): Figure {
  const { profile, label, cap } = FORMS[spec.form]
  const { path, width, height, band, lit } = turn(profile)
  const [low, high] = label
  const ink = spec.cap
  const rules = repeat(3, (index) => {
    const half = [52, 34, 20][index] ?? 0
    return `<rect x="${-half}" y="${-low - 62 + index * 19}" width="${half * 2}" height="${index ? 3 : 7}" fill="${ink}"/>`
  })
  const dress = `${band(low, high, spec.paper)}${band(high - 16, high - 13, ink)}${band(low + 8, low + 11, ink)}
    <g transform="translate(0 ${-high + 98})">${emblemOf(spec, ink)}</g>${rules}
    ${band(cap, height + 90, spec.cap)}${band(cap + 20, cap + 25, '#0004')}`
  return {
    width,
    svg: `<path d="${path}" fill="${spec.glass}"/>${lit('low')}${lit('gloss')}${clipped(path, dress)}${lit('round')}`,
  }
}
