import { seededRandom } from '@/lib/kernel/demo'
import { clipped, type Figure, repeat } from './canvas'

/** The first colour is the paper's. */
const PALETTES = {
  primary: ['#f4efe3', '#1c34e0', '#f0452b', '#ffc629', '#151515'],
  dusk: ['#fbd9bd', '#f58b5f', '#d1495b', '#6a3571', '#25204d'],
  forest: ['#efe9d4', '#e0a63c', '#8fae84', '#3f7058', '#173b32'],
  sea: ['#eaf2f2', '#ff7a59', '#7cc4cc', '#2379a6', '#102e52'],
  candy: ['#ffe3e6', '#ff4f79', '#ff9e3d', '#17a589', '#33237a'],
}

const [WIDTH, HEIGHT] = [500, 700]

type Motif = (ink: (index: number) => string, random: ReturnType<typeof seededRandom>) => string

const MOTIFS = {
  tiles: (ink, random) =>
    repeat(35, (cell) => {
      const shapes = [
        'M-50,-50H50A100,100 0 0 1 -50,50Z',
        'M-50,0A50,50 0 0 1 50,0A50,50 0 0 1 -50,0',
        'M-50,-50H50L-50,50Z',
        'M-50,50A50,50 0 0 1 50,50Z',
      ]
      const at = `translate(${(cell % 5) * 100 + 50} ${Math.floor(cell / 5) * 100 + 50}) rotate(${random.between(0, 3) * 90})`
      return `<path transform="${at}" d="${random.pick(shapes)}" fill="${ink(random.between(0, 3))}"/>`
    }),
  hills: (ink, random) =>
    `<circle cx="${random.between(150, 350)}" cy="220" r="105" fill="${ink(0)}"/>${repeat(3, (layer) => {
      const y = () => 330 + layer * 115 + random.between(-75, 55)
      return `<path d="M0,${y()}C120,${y() - 60} 200,${y()} 280,${y()}S440,${y()} 500,${y()}V700H0Z" fill="${ink(layer + 1)}"/>`
    })}`,
  arches: (ink) =>
    `<circle cx="250" cy="115" r="56" fill="${ink(0)}"/>${repeat(5, (index) => {
      const radius = 195 - index * 42
      return `<path d="M${250 - radius},700V420A${radius},${radius} 0 0 1 ${250 + radius},420V700" fill="none" stroke="${ink(7 - index)}" stroke-width="32"/>`
    })}`,
  waves: (ink) =>
    `<circle cx="250" cy="270" r="160" fill="${ink(0)}"/>${repeat(9, (row) => `<path d="M${(row % 2) * -62},${340 + row * 44}${'q31,-34 62,0t62,0'.repeat(5)}V760H-62Z" fill="${ink(1 + (row % 3))}"/>`)}`,
  orbits: (ink) =>
    `<rect width="500" height="700" fill="${ink(3)}"/>${repeat(8, (index) => `<circle cx="250" cy="${350 + index * 19}" r="${215 - index * 26}" fill="${ink([2, 1, 0, -1][index % 4] ?? 0)}"/>`)}`,
  dots: (ink) =>
    repeat(88, (cell) => {
      const [column, row] = [cell % 8, Math.floor(cell / 8)]
      return `<circle cx="${47 + column * 58}" cy="${60 + row * 58}" r="${16 + 12 * Math.sin(column * 0.65 + row * 0.55)}" fill="${ink(Math.floor((column + row) / 5))}"/>`
    }),
} satisfies Record<string, Motif>

export interface Print {
  motif: keyof typeof MOTIFS
  palette: keyof typeof PALETTES
}

/** The bare sheet, centred on the origin. */
function sheet({ motif, palette }: Print): string {
  const [paper = '', ...inks] = PALETTES[palette]
  const art = MOTIFS[motif]((index) => inks[index % inks.length] ?? paper, seededRandom(motif + palette))
  const content = `<rect width="${WIDTH}" height="${HEIGHT}" fill="${paper}"/>${art}`
  return `<g transform="translate(${-WIDTH / 2} ${-HEIGHT / 2})">${clipped(`M0,0H${WIDTH}V${HEIGHT}H0Z`, content)}</g>`
}

const box = (margin: number, paint: string, shift = 0) =>
  `<rect x="${-WIDTH / 2 - margin + shift}" y="${-HEIGHT / 2 - margin + shift * 1.4}" width="${WIDTH + 2 * margin}" height="${HEIGHT + 2 * margin}" ${paint}/>`

const dropShadow = (margin: number) =>
  repeat(12, (index) => box(margin + index, `rx="${index * 2}" opacity=".018"`, 3 + index * 1.6))

/** These hang or lie, and so are centred on the origin. */
export const framed = (print: Print, frame: string): Figure => ({
  width: WIDTH + 140,
  svg:
    dropShadow(70) +
    box(70, `fill="${frame}"`) +
    box(54, 'fill="#fdfcf9" stroke="#0003" stroke-width="3"') +
    sheet(print),
})

export const notebook = (print: Print): Figure => ({
  width: WIDTH,
  svg: `<g transform="rotate(-7)">${dropShadow(4)}${box(0, 'fill="#f7f2e6"', 7)}${sheet(print)}
    <rect x="-252" y="-350" width="52" height="700" fill="#1b1b1b"/><rect x="186" y="-353" width="16" height="714" fill="#1b1b1b"/></g>`,
})

export const cards = (print: Print): Figure => ({
  width: WIDTH,
  svg: repeat(3, (index) => {
    const motif = (['dots', 'arches', print.motif] as const)[index] ?? print.motif
    return `<g transform="translate(${(index - 1) * 150} ${(index - 1) * 110}) rotate(${index * 11 - 12}) scale(.7)">${dropShadow(22)}${box(22, 'fill="#fff"')}${sheet({ ...print, motif })}</g>`
  }),
})
