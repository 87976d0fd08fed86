import sharp from 'sharp'
import { type Bottle, bottle } from '@/lib/demo-art/bottles'
import { place, room, standing } from '@/lib/demo-art/canvas'
import { type Pot, pot } from '@/lib/demo-art/pottery'
import { framed } from '@/lib/demo-art/prints'
import { type ArtworkName, artworkFile } from './artwork-files'

// The goods of the example shops on a platform's home page.

const onShelf = (piece: Pot, wall: string, scale: number, x = 500) =>
  room(
    { width: 1000, height: 1000, wall, floor: { colour: '#f1e8db', y: 730 } },
    standing(pot(piece), x, 850, scale),
  )

const pottery = (width: number) =>
  room(
    { width, height: 1100, wall: '#dcc3a8', floor: { colour: '#efe3d3', y: 800 } },
    `<g transform="translate(${(width - 1600) / 2} -60)">
    <path d="M470,860V480A330,330 0 0 1 1130,480V860Z" fill="#c98f6b" opacity=".55"/>
    ${standing(pot({ form: 'amphora', glaze: '#f1e8d8', decor: 'fluted' }), 800, 950, 1)}
    ${standing(pot({ form: 'bud', glaze: '#3d5467', decor: 'dipped' }), 1220, 980, 0.95)}
    ${standing(pot({ form: 'moon', glaze: '#b4562f', decor: 'speckled' }), 400, 1010, 0.8)}</g>`,
  )

const BOTTLES: Bottle[] = [
  { form: 'burgundy', glass: '#2a0d14', cap: '#7c1f2e', paper: '#efe6d0', emblem: 'grapes' },
  { form: 'sparkling', glass: '#1b2c16', cap: '#c9a457', paper: '#171a18', emblem: 'sun' },
  { form: 'flute', glass: '#5d6b22', cap: '#1f3d2e', paper: '#f3eedd', emblem: 'river' },
]

const PRINTS = [
  { motif: 'arches', palette: 'dusk' },
  { motif: 'tiles', palette: 'primary' },
  { motif: 'waves', palette: 'sea' },
] as const

const ARTWORK = {
  pottery: { width: 1000, draw: () => pottery(1600) },
  vase: {
    width: 480,
    draw: () => onShelf({ form: 'moon', glaze: '#b4562f', decor: 'speckled' }, '#e6d3bd', 1.05),
  },
  mug: {
    width: 480,
    draw: () => onShelf({ form: 'mug', glaze: '#3d5467', decor: 'dipped' }, '#d5dad6', 1.3, 440),
  },
  teapot: {
    width: 480,
    draw: () => onShelf({ form: 'teapot', glaze: '#8b9a7b', decor: 'fluted' }, '#e9dcc8', 1.1),
  },
  jug: {
    width: 480,
    draw: () => onShelf({ form: 'jug', glaze: '#c99a3f', decor: 'striped' }, '#e3cdc0', 1.05, 470),
  },
  wine: {
    width: 720,
    draw: () =>
      room(
        { width: 1200, height: 850, wall: '#121614', floor: { colour: '#0c0f0d', y: 720 }, light: 0.5 },
        BOTTLES.map((spec, index) =>
          standing(bottle(spec), 360 + index * 240, 780, index === 1 ? 0.7 : 0.62),
        ).join(''),
      ),
  },
  prints: {
    width: 720,
    draw: () =>
      room(
        { width: 1600, height: 1100, wall: '#e4e2dc', light: 0.5 },
        PRINTS.map((print, index) =>
          place(framed(print, index === 1 ? '#151515' : '#c9a374'), 300 + index * 500, 540, 0.7),
        ).join(''),
      ),
  },
  share: { width: 1200, draw: () => pottery(2096) },
} satisfies Record<ArtworkName, { width: number; draw(): string }>

const rendered = new Map<ArtworkName, Buffer>()

/** Drawn once in each process. Undefined for any other name. */
export async function renderArtwork(file: string): Promise<{ bytes: Buffer; type: string } | undefined> {
  const name = (Object.keys(ARTWORK) as ArtworkName[]).find((name) => artworkFile(name) === file)
  if (!name) return undefined
  const [{ width, draw }, format] = [ARTWORK[name], name === 'share' ? 'jpeg' : 'webp'] as const
  const bytes =
    rendered.get(name) ??
    (await sharp(Buffer.from(draw())).resize(width).toFormat(format, { quality: 88 }).toBuffer())
  rendered.set(name, bytes)
  return { bytes, type: `image/${format}` }
}
