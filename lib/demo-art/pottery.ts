import { seededRandom } from '@/lib/kernel/demo'
import { clipped, type Figure, repeat } from './canvas'
import { outline, TILT, turn } from './turned'

const FORMS = {
  moon: outline('105,0 215,110 262,270 215,430 112,520 104,560'),
  bottle: outline('105,0 178,110 188,270 110,440 50,540 44,660 56,700'),
  column: outline('128,0 140,30 142,320 140,600 136,620'),
  amphora: outline('88,0 140,140 212,390 175,520 98,585 96,640 122,680'),
  bud: outline('80,0 160,80 165,190 70,310 36,370 44,430'),
  mug: outline('145,0 172,35 180,180 180,360'),
  cup: outline('85,0 150,55 182,160 190,260'),
  beaker: outline('115,0 132,25 155,220 172,430'),
  jug: outline('135,0 185,110 182,300 128,470 132,560 146,600'),
  teapot: outline('120,0 205,80 228,200 185,320 105,375'),
  bowl: outline('110,0 118,22 235,100 305,210 322,290'),
  dish: outline('150,0 160,18 300,70 385,150'),
  planter: outline('165,0 195,30 228,220 240,400'),
}

export type Form = keyof typeof FORMS

export interface Pot {
  form: Form
  glaze: string
  decor: 'dipped' | 'fluted' | 'striped' | 'speckled'
}

const CLAY = '#d3b595'

const tube = (path: string, colour: string, width: number) =>
  `<g fill="none" stroke-linecap="round"><path d="${path}" stroke="${colour}" stroke-width="${width}"/>
   <path d="${path}" stroke="#000" stroke-opacity=".16" stroke-width="${width}"/>
   <path d="${path}" stroke="${colour}" stroke-width="${width * 0.55}" transform="translate(-3 -5)"/></g>`

function sprig(y: number, lean: number, length: number, colour: string): string {
  const leaves = repeat(9, (index) => {
    const along = 0.3 + index * 0.085
    const turnBy = (index % 2 ? 48 : -48) + lean * along * 0.25
    return `<path transform="translate(${lean * along * along} ${-length * along}) rotate(${turnBy}) scale(${1.15 - along * 0.45})" d="M0,0C-26,-26 -20,-66 0,-88C20,-66 26,-26 0,0" opacity="${0.8 + (index % 3) * 0.1}"/>`
  })
  return `<g transform="translate(0 ${y})" fill="${colour}"><path d="M0,10Q0,${-length / 2} ${lean},${-length}" fill="none" stroke="${colour}" stroke-width="4"/>${leaves}</g>`
}

/** What lies behind the body: handles, a spout, plants. */
function behind({ form, glaze }: Pot): string {
  const parts: Partial<Record<Form, string>> = {
    mug: tube('M165,-285C335,-315 335,-70 160,-90', glaze, 42),
    cup: tube('M175,-205C300,-225 290,-85 145,-85', glaze, 32),
    jug: tube('M125,-505C330,-540 320,-230 175,-200', glaze, 40),
    teapot:
      tube('M190,-290C370,-330 370,-90 195,-105', glaze, 36) +
      tube('M-190,-130C-300,-150 -270,-280 -345,-325', glaze, 52),
    amphora:
      tube('M95,-610C225,-630 235,-520 190,-470', glaze, 26) +
      tube('M-95,-610C-225,-630 -235,-520 -190,-470', glaze, 26),
  }
  return parts[form] ?? ''
}

function planted(form: Form, height: number): string {
  if (form === 'bud') return sprig(-height, -70, 380, '#6d7f5a') + sprig(-height, 90, 290, '#8a9a72')
  if (form !== 'planter') return ''
  return repeat(5, (index) =>
    sprig(-height, (index - 2) * 125, 400 - Math.abs(index - 2) * 60, index % 2 ? '#4d6a48' : '#6a8759'),
  )
}

export function pot(spec: Pot): Figure {
  const { form, glaze, decor } = spec
  const { path, width, height, rim, band, lit } = turn(FORMS[form])
  const random = seededRandom(form + glaze)
  const speckles = (count: number) =>
    repeat(
      count,
      () =>
        `<circle cx="${(random.next() - 0.5) * width}" cy="${30 - random.next() * (height + 30)}" r="${0.6 + random.next() ** 3 * 2.6}" fill="#4a3423" opacity=".5"/>`,
    )
  const decoration = {
    dipped: band(-80, height * 0.34, CLAY) + band(height * 0.33, height * 0.345, '#0002') + speckles(160),
    speckled: band(-80, height * 0.08, CLAY) + speckles(700),
    striped:
      repeat(5, (index) =>
        band(height * (0.36 + index * 0.075), height * (0.36 + index * 0.075) + 11, '#faf3e6'),
      ) + band(-80, height * 0.08, CLAY),
    fluted: repeat(
      15,
      (index) =>
        `<path d="${path}" transform="translate(0 ${height * 0.1}) scale(${Math.sin(((index + 0.5) / 15) * (Math.PI / 2))} 1.25)" fill="none" stroke="#000" stroke-opacity=".13" stroke-width="6"/>`,
    ),
  }[decor]

  const mouth = `cy="${-height}" rx="${rim - 3}" ry="${rim * TILT}"`
  const top =
    form === 'teapot'
      ? `<path d="M-112,${-height + 6}Q0,${-height - 84} 112,${-height + 6}Q0,${-height + 34} -112,${-height + 6}" fill="${glaze}" stroke="#0003" stroke-width="3"/><circle cy="${-height - 56}" r="24" fill="${CLAY}"/>`
      : `<ellipse ${mouth} fill="${glaze}"/><ellipse ${mouth} fill="#000" opacity="${rim < 130 ? 0.55 : 0.18}"/>
         <ellipse ${mouth} fill="url(#round)" transform="scale(-1 1)"/><ellipse ${mouth} fill="none" stroke="#eadcc6" stroke-width="6"/>`
  const body = `<path d="${path}" fill="${glaze}"/>${clipped(path, decoration)}${lit('round')}${lit('low')}`
  return { width, svg: behind(spec) + body + top + planted(form, height) }
}
