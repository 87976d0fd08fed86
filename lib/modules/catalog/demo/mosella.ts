import { type Bottle, bottle } from '@/lib/demo-art/bottles'
import { room, standing } from '@/lib/demo-art/canvas'
import { PICTURE, type Range } from './range'

const [CREAM, BLACK, GOLD] = ['#f1ead6', '#191b19', '#c9a457']

const shot =
  (form: Bottle['form'], wall: string) =>
  (glass: string, cap: string, emblem: Bottle['emblem'], paper = CREAM) =>
  () => {
    const y = form === 'jar' ? 920 : 1060
    const floor = { colour: '#2b2a25', y: y - 110 }
    return room(
      { ...PICTURE, wall, floor, light: 0.5 },
      standing(bottle({ form, glass, cap, emblem, paper }), 480, y, form === 'flute' ? 1 : 1.05),
    )
  }

const white = shot('flute', '#26352c')
const red = shot('burgundy', '#38242a')
const cremant = shot('sparkling', '#33301f')
const spirit = shot('spirit', '#232e36')
const jar = shot('jar', '#362c22')

const BOTTLE =
  'the bottle against a dark wall|la bouteille devant un mur sombre|die Flasche vor einer dunklen Wand|d’Fläsch virun enger däischterer Mauer'

export const mosella: Range[] = [
  {
    name: 'Wines|Vins|Weine|Wäiner',
    scene: BOTTLE,
    measure: ['cl', { '75 cl': 75, 'Magnum 150 cl': 150 }],
    description:
      'Picked by hand on shell limestone and left on its lees until spring. Dry, clear and made for the table. 12.5% vol. Contains sulphites.|Vendangé à la main sur calcaire coquillier et élevé sur lies jusqu’au printemps. Sec, net et fait pour la table. 12,5 % vol. Contient des sulfites.|Auf Muschelkalk von Hand gelesen und bis zum Frühjahr auf der Hefe gereift. Trocken, klar und für den Tisch gemacht. 12,5 % vol. Enthält Sulfite.|Op Muschelkallek vun Hand gelies a bis an d’Fréijoer op der Hief geräift. Dréchen, kloer a fir den Dësch gemaach. 12,5 % vol. Enthält Sulfitten.',
    taxClass: 'intermediate',
    options: { Format: { '75 cl': 0, 'Magnum 150 cl': 21 } },
    products: [
      ['Riesling Fielsberg 2024', 16.9, white('#66742a', '#1f3d2e', 'river')],
      ['Pinot Noir Barrique 2022', 24.5, red('#2a0d14', '#7c1f2e', 'grapes')],
      ['Auxerrois Sonnenhang 2025', 11.8, white('#a3a043', '#a8762a', 'sun')],
      ['Pinot Gris Vieilles Vignes 2023', 19.4, white('#6b4a1c', GOLD, 'grapes', BLACK)],
      ['Rosé de Pinot 2025', 12.6, red('#e0907e', '#8d4a48', 'sun')],
      ['Elbling Tradition 2025', 8.9, white('#4f7a45', '#2b4a73', 'river')],
      ['Saint Laurent Réserve 2021', 27, red('#1c0a14', GOLD, 'river', BLACK)],
      ['Gewürztraminer Vendanges Tardives 2022', 32, white('#c4902e', '#6e2a22', 'grapes')],
    ],
  },
  {
    name: 'Crémants|Crémants|Crémants|Crémanten',
    scene: BOTTLE,
    measure: ['cl', 75],
    description:
      'Fermented a second time in the bottle and aged for two years in our cellar. Fine bubbles and a long finish. 75 cl, 12% vol. Contains sulphites.|Seconde fermentation en bouteille, puis deux ans dans notre cave. Des bulles fines et une longue finale. 75 cl, 12 % vol. Contient des sulfites.|In der Flasche ein zweites Mal vergoren und zwei Jahre in unserem Keller gereift. Feine Perlage, langer Abgang. 75 cl, 12 % vol. Enthält Sulfite.|An der Fläsch eng zweete Kéier vergäert an zwee Joer an eisem Keller geräift. Feng Pärelen, laangen Ofgang. 75 cl, 12 % vol. Enthält Sulfitten.',
    products: [
      ['Crémant Brut', 15.5, cremant('#1b2c16', GOLD, 'sun', BLACK)],
      ['Crémant Rosé', 17.2, cremant('#c9786a', '#b06a62', 'grapes')],
      ['Crémant Blanc de Noirs', 22, cremant('#151d14', '#262626', 'river')],
      ['Crémant Millésimé 2020', 29, cremant('#7d7a2c', '#24406b', 'sun')],
    ],
  },
  {
    name: 'Spirits|Eaux-de-vie|Brände|Drëppen',
    scene: BOTTLE,
    measure: ['cl', 50],
    description:
      'Distilled slowly in copper from the fruit of old orchards, with nothing added. 50 cl, 42% vol.|Distillée lentement dans le cuivre à partir de fruits de vieux vergers, sans aucun ajout. 50 cl, 42 % vol.|Langsam in Kupfer aus dem Obst alter Streuobstwiesen gebrannt, ohne Zusätze. 50 cl, 42 % vol.|Lues a Koffer aus dem Uebst vun ale Bongerte gebrannt, ouni Zousätz. 50 cl, 42 % vol.',
    products: [
      [
        'Mirabelle brandy|Eau-de-vie de mirabelle|Mirabellenbrand|Mirabellendrëpp',
        34,
        spirit('#dcc574', '#8a6a1e', 'sun'),
      ],
      ['Old plum|Vieille prune|Alte Zwetschge|Al Quetsch', 39, spirit('#b06a22', '#3c2244', 'grapes')],
      [
        'Barrel-aged marc|Marc vieilli en fût|Trester aus dem Fass|Marc aus dem Faass',
        46,
        spirit('#7a3a16', GOLD, 'river', BLACK),
      ],
    ],
  },
  {
    name: 'Pantry|Épicerie|Feinkost|Feinkascht',
    scene:
      'the jar against a dark wall|le pot devant un mur sombre|das Glas vor einer dunklen Wand|d’Glas virun enger däischterer Mauer',
    measure: ['g', 250],
    description:
      'Made in small batches from what grows between our vines. A 250 g jar; keep it cool once opened.|Préparé en petites quantités avec ce qui pousse entre nos vignes. Pot de 250 g, à garder au frais après ouverture.|In kleinen Mengen aus dem gemacht, was zwischen unseren Reben wächst. Glas mit 250 g, nach dem Öffnen kühl lagern.|A klenge Quantitéiten aus deem gemaach, wat tëscht eise Riewe wiisst. Glas vun 250 g, nom Opmaache kill halen.',
    taxClass: 'super_reduced',
    products: [
      ['Vineyard honey|Miel des vignes|Weinbergshonig|Wéngertshunneg', 8.5, jar('#d9961f', '#4a3318', 'sun')],
      [
        'Riesling mustard|Moutarde au riesling|Rieslingsenf|Rieslingsmoschter',
        5.9,
        jar('#c2a13a', '#27402f', 'river'),
      ],
      [
        'Pinot Noir jelly|Gelée de pinot noir|Spätburgundergelee|Pinot-Noir-Gelli',
        6.4,
        jar('#5a1226', GOLD, 'grapes', BLACK),
      ],
      [
        'Vine peach jam|Confiture de pêches de vigne|Weinbergpfirsich-Konfitüre|Wéngertspiische-Gebeess',
        6.9,
        jar('#d3613c', '#6e2a22', 'sun'),
      ],
      ['Walnut pesto|Pesto aux noix|Walnusspesto|Nëss-Pesto', 7.8, jar('#6a7534', '#2c2c24', 'river')],
    ],
  },
]
