import { bottle } from '@/lib/demo-art/bottles'
import { place, room, standing } from '@/lib/demo-art/canvas'
import { pot } from '@/lib/demo-art/pottery'
import { framed } from '@/lib/demo-art/prints'

export const potteryShelf = () =>
  room(
    { width: 1600, height: 1200, wall: '#dcc3a8', floor: { colour: '#efe3d3', y: 860 } },
    `<path d="M470,860V480A330,330 0 0 1 1130,480V860Z" fill="#c98f6b" opacity=".55"/>
    ${standing(pot({ form: 'amphora', glaze: '#f1e8d8', decor: 'fluted' }), 800, 950, 1)}
    ${standing(pot({ form: 'bud', glaze: '#3d5467', decor: 'dipped' }), 1220, 980, 0.95)}
    ${standing(pot({ form: 'moon', glaze: '#b4562f', decor: 'speckled' }), 400, 1010, 0.8)}
    ${standing(pot({ form: 'cup', glaze: '#8b9a7b', decor: 'dipped' }), 970, 1090, 0.55)}`,
  )

export const cellarRow = () =>
  room(
    { width: 2000, height: 800, wall: '#101512', floor: { colour: '#0c0f0d', y: 670 }, light: 0.75 },
    `${standing(bottle({ form: 'burgundy', glass: '#2a0d14', cap: '#7c1f2e', paper: '#efe6d0', emblem: 'grapes' }), 1230, 715, 0.62)}
    ${standing(bottle({ form: 'flute', glass: '#5d6b22', cap: '#1f3d2e', paper: '#f3eedd', emblem: 'river' }), 1640, 715, 0.63)}
    ${standing(bottle({ form: 'sparkling', glass: '#1b2c16', cap: '#c9a457', paper: '#171a18', emblem: 'sun' }), 1435, 745, 0.72)}
    ${standing(bottle({ form: 'spirit', glass: '#c88a2c', cap: '#3a2417', paper: '#f1e6cb', emblem: 'sun' }), 1820, 735, 0.58)}`,
  )

export const galleryWall = () =>
  room(
    { width: 2000, height: 800, wall: '#e4e2dc', light: 0.5 },
    (
      [
        { motif: 'arches', palette: 'dusk' },
        { motif: 'tiles', palette: 'primary' },
        { motif: 'waves', palette: 'sea' },
      ] as const
    )
      .map((print, index) =>
        place(framed(print, index === 1 ? '#151515' : '#c9a374'), 440 + index * 560, 395, 0.72),
      )
      .join(''),
  )

export const dryingBoard = () =>
  room(
    { width: 1250, height: 1000, wall: '#a9b39a', floor: { colour: '#e9dfcf', y: 700 } },
    `${standing(pot({ form: 'moon', glaze: '#f1e8d8', decor: 'speckled' }), 500, 800, 1)}
    ${standing(pot({ form: 'bud', glaze: '#b4562f', decor: 'fluted' }), 890, 830, 0.85)}
    ${standing(pot({ form: 'cup', glaze: '#3d5467', decor: 'dipped' }), 710, 920, 0.5)}`,
  )

export const tastingTable = () =>
  room(
    { width: 1250, height: 1000, wall: '#33261c', floor: { colour: '#1c1510', y: 820 }, light: 0.8 },
    `${standing(bottle({ form: 'flute', glass: '#5d6b22', cap: '#c9a457', paper: '#f3eedd', emblem: 'river' }), 480, 880, 0.78)}
    ${standing(bottle({ form: 'burgundy', glass: '#2a0d14', cap: '#7c1f2e', paper: '#efe6d0', emblem: 'grapes' }), 760, 910, 0.8)}`,
  )

export const freshPrint = () =>
  room(
    { width: 1250, height: 1000, wall: '#f2c230', light: 0.5 },
    place(framed({ motif: 'arches', palette: 'primary' }, '#151515'), 625, 495, 0.9),
  )
