import { bottle } from '@/lib/demo-art/bottles'
import { place, room, standing, toJpeg } from '@/lib/demo-art/canvas'
import { pot } from '@/lib/demo-art/pottery'
import { framed } from '@/lib/demo-art/prints'
import { type DemoSeed, inFourLanguages } from '@/lib/kernel/demo'
import { addImage } from '../services/add-image'
import { saveTheme } from '../services/themes'
import { addDemoPages, addDemoSites } from './pages'

const potteryShelf = () =>
  room(
    { width: 1600, height: 1200, wall: '#dcc3a8', floor: { colour: '#efe3d3', y: 860 } },
    `<path d="M470,860V480A330,330 0 0 1 1130,480V860Z" fill="#c98f6b" opacity=".55"/>
    ${standing(pot({ form: 'amphora', glaze: '#f1e8d8', decor: 'fluted' }), 800, 950, 1)}
    ${standing(pot({ form: 'bud', glaze: '#3d5467', decor: 'dipped' }), 1220, 980, 0.95)}
    ${standing(pot({ form: 'moon', glaze: '#b4562f', decor: 'speckled' }), 400, 1010, 0.8)}
    ${standing(pot({ form: 'cup', glaze: '#8b9a7b', decor: 'dipped' }), 970, 1090, 0.55)}`,
  )

const cellarRow = () =>
  room(
    { width: 2000, height: 800, wall: '#101512', floor: { colour: '#0c0f0d', y: 670 }, light: 0.75 },
    `${standing(bottle({ form: 'burgundy', glass: '#2a0d14', cap: '#7c1f2e', paper: '#efe6d0', emblem: 'grapes' }), 1230, 715, 0.62)}
    ${standing(bottle({ form: 'flute', glass: '#5d6b22', cap: '#1f3d2e', paper: '#f3eedd', emblem: 'river' }), 1640, 715, 0.63)}
    ${standing(bottle({ form: 'sparkling', glass: '#1b2c16', cap: '#c9a457', paper: '#171a18', emblem: 'sun' }), 1435, 745, 0.72)}
    ${standing(bottle({ form: 'spirit', glass: '#c88a2c', cap: '#3a2417', paper: '#f1e6cb', emblem: 'sun' }), 1820, 735, 0.58)}`,
  )

const galleryWall = () =>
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

const THEMES = {
  atelier: {
    preset: 'atelier',
    draw: potteryShelf,
    headline:
      'Shaped by hand, made for every day|Façonné à la main, pour tous les jours|Von Hand geformt, für jeden Tag|Vun Hand geformt, fir all Dag',
    tagline:
      'Stoneware thrown, glazed and fired in small batches in our workshop in Echternach.|Du grès tourné, émaillé et cuit en petites séries dans notre atelier d’Echternach.|Steinzeug, in kleinen Serien gedreht, glasiert und gebrannt in unserer Werkstatt in Echternach.|Steegutt, a klenge Serie gedréint, glaséiert a gebrannt an eisem Atelier zu Iechternach.',
  },
  mosella: {
    preset: 'cellar',
    draw: cellarRow,
    headline: 'The Moselle, bottled|La Moselle en bouteille|Die Mosel in Flaschen|D’Musel an der Fläsch',
    tagline:
      'Wines, crémants and pantry goods from steep limestone slopes above the river.|Vins, crémants et épicerie fine des coteaux calcaires qui dominent la rivière.|Weine, Crémants und Feinkost von steilen Kalkhängen über dem Fluss.|Wäiner, Crémanten a Feinkascht vu géie Kallekhäng iwwer dem Floss.',
  },
  nord: {
    preset: 'studio',
    draw: galleryWall,
    headline:
      'Colour for bare walls.|De la couleur aux murs.|Farbe für kahle Wände.|Faarf fir eidel Maueren.',
    tagline:
      'Screen prints, notebooks and cards, drawn and printed in Esch.|Sérigraphies, carnets et cartes, dessinés et imprimés à Esch.|Siebdrucke, Notizbücher und Karten, entworfen und gedruckt in Esch.|Siffdréck, Notizbicher a Kaarten, entworf a gedréckt zu Esch.',
  },
} as const

const ANNOUNCEMENT =
  'Free delivery in Luxembourg from €90|Livraison offerte au Luxembourg dès 90 €|Kostenlose Lieferung in Luxemburg ab 90 €|Gratis Liwwerung zu Lëtzebuerg vun 90 € un'

export default {
  installation: addDemoSites,
  async store(ctx) {
    await addDemoPages(ctx)
    const { preset, draw, headline, tagline } = THEMES[ctx.store.code as keyof typeof THEMES]
    const hero = await addImage(ctx, { bytes: await toJpeg(draw()), fileName: 'hero.jpg', kind: 'banner' })
    await saveTheme(ctx, {
      preset,
      heroMediaId: hero.id,
      content: {
        announcement: inFourLanguages(ANNOUNCEMENT),
        headline: inFourLanguages(headline),
        tagline: inFourLanguages(tagline),
      },
    })
  },
} satisfies DemoSeed
