import { room, standing } from '@/lib/demo-art/canvas'
import { type Form, type Pot, pot } from '@/lib/demo-art/pottery'
import { PICTURE, type Range } from './range'

/** Each glaze with a wall that sets it off. */
const GLAZES = {
  chalk: ['#f1e8d8', '#cdb69c'],
  rust: ['#b4562f', '#ecd9c3'],
  sage: ['#8b9a7b', '#e9e2d0'],
  slate: ['#3d5467', '#d9dcd8'],
  ochre: ['#d39b3c', '#efe3cf'],
  rose: ['#d49a8a', '#efe4da'],
  ink: ['#33302e', '#dccbb6'],
} as const

const shot = (form: Form, colour: keyof typeof GLAZES, decor: Pot['decor']) => () => {
  const [glaze, wall] = GLAZES[colour]
  const hasHandle = ['mug', 'cup', 'jug'].includes(form)
  const isLow = ['mug', 'cup', 'bowl', 'dish', 'teapot', 'beaker'].includes(form)
  const scale = ['mug', 'cup', 'beaker'].includes(form) ? 1.2 : 1
  const y = isLow ? 880 : 980
  const floor = { colour: '#f3ebdf', y: y - 130 }
  return room(
    { ...PICTURE, wall, floor },
    standing(pot({ form, glaze, decor }), hasHandle ? 425 : 480, y, scale),
  )
}

const SCENE =
  'glazed stoneware on a pale shelf|grès émaillé sur une étagère claire|glasiertes Steinzeug auf einem hellen Brett|glaséiert Steegutt op engem helle Briet'

export const atelier: Range[] = [
  {
    name: 'Vases|Vases|Vasen|Vasen',
    scene: SCENE,
    description:
      'Thrown on the wheel from local stoneware and glazed inside, so it holds water. Each piece differs a little in tone and height.|Tourné dans un grès local et émaillé à l’intérieur pour garder l’eau. Chaque pièce varie légèrement de ton et de hauteur.|Aus heimischem Steinzeug gedreht und innen glasiert, also wasserdicht. Jedes Stück weicht in Ton und Höhe ein wenig ab.|Aus lokalem Steegutt gedréint a banne glaséiert, also waasserdicht. All Stéck ass an der Faarf an der Héicht e bëssen anescht.',
    products: [
      [
        'Moon vase, rust|Vase lune, rouille|Mondvase, Rost|Moundvas, Rascht',
        89,
        shot('moon', 'rust', 'speckled'),
      ],
      [
        'Fluted amphora|Amphore cannelée|Gerillte Amphore|Gerillten Amphor',
        124,
        shot('amphora', 'chalk', 'fluted'),
      ],
      [
        'Bud vase, slate|Soliflore, ardoise|Kleine Vase, Schiefer|Kleng Vas, Schifer',
        34,
        shot('bud', 'slate', 'dipped'),
      ],
      [
        'Bottle vase, sage|Vase bouteille, sauge|Flaschenvase, Salbei|Fläschevas, Salbei',
        68,
        shot('bottle', 'sage', 'dipped'),
      ],
      [
        'Column vase, ochre|Vase colonne, ocre|Säulenvase, Ocker|Sailevas, Ocker',
        59,
        shot('column', 'ochre', 'striped'),
      ],
      ['Moon vase, ink|Vase lune, encre|Mondvase, Tinte|Moundvas, Tënt', 95, shot('moon', 'ink', 'fluted')],
    ],
  },
  {
    name: 'Tea and coffee|Thé et café|Tee und Kaffee|Téi a Kaffi',
    scene: SCENE,
    description:
      'A smooth rim, a good weight in the hand and a glaze that keeps its colour. Safe in the dishwasher and the microwave.|Un bord lisse, un bon poids en main et un émail qui garde sa couleur. Passe au lave-vaisselle et au micro-ondes.|Ein glatter Rand, ein gutes Gewicht in der Hand und eine farbechte Glasur. Für Spülmaschine und Mikrowelle geeignet.|E glate Rand, e gutt Gewiicht an der Hand an eng Glasur, déi hir Faarf hält. Gëeegent fir Spullmaschinn a Mikrowell.',
    products: [
      [
        'Morning mug, sage|Mug du matin, sauge|Morgenbecher, Salbei|Moiestaass, Salbei',
        26,
        shot('mug', 'sage', 'dipped'),
      ],
      ['Round teapot|Théière ronde|Runde Teekanne|Ronn Téikan', 84, shot('teapot', 'slate', 'speckled')],
      [
        'Cappuccino cup, rose|Tasse à cappuccino, rose|Cappuccinotasse, Rosé|Cappuccinotaass, Rosa',
        22,
        shot('cup', 'rose', 'dipped'),
      ],
      [
        'Striped mug, rust|Mug rayé, rouille|Gestreifter Becher, Rost|Gesträiften Taass, Rascht',
        28,
        shot('mug', 'rust', 'striped'),
      ],
      [
        'Fluted beaker|Gobelet cannelé|Gerillter Becher|Gerillte Becher',
        19.5,
        shot('beaker', 'ochre', 'fluted'),
      ],
      [
        'Speckled cup, chalk|Tasse mouchetée, craie|Gesprenkelte Tasse, Kreide|Gesprenkelt Taass, Kräid',
        22,
        shot('cup', 'chalk', 'speckled'),
      ],
    ],
  },
  {
    name: 'Table|Table|Tisch|Dësch',
    scene: SCENE,
    description:
      'Fired at 1,260 °C for a hard, food-safe surface that goes from the oven to the table. The foot is left bare and sanded smooth.|Cuit à 1 260 °C pour une surface dure et alimentaire, du four à la table. Le pied est laissé brut et poncé.|Bei 1.260 °C gebrannt, hart und lebensmittelecht, vom Ofen auf den Tisch. Der Fuß bleibt unglasiert und wird glatt geschliffen.|Bei 1.260 °C gebrannt, haart a liewensmëttelecht, vum Uewen op den Dësch. De Fouss bleift ouni Glasur a gëtt glat geschlaff.',
    products: [
      [
        'Salad bowl, slate|Saladier, ardoise|Salatschüssel, Schiefer|Zalotschossel, Schifer',
        64,
        shot('bowl', 'slate', 'striped'),
      ],
      [
        'Water jug, chalk|Pichet, craie|Wasserkrug, Kreide|Waasserkrou, Kräid',
        58,
        shot('jug', 'chalk', 'dipped'),
      ],
      [
        'Fruit dish, ochre|Coupe à fruits, ocre|Obstschale, Ocker|Uebstschuel, Ocker',
        72,
        shot('dish', 'ochre', 'speckled'),
      ],
      [
        'Breakfast bowl, rose|Bol du matin, rose|Müslischale, Rosé|Mueslisschuel, Rosa',
        24,
        shot('bowl', 'rose', 'speckled'),
      ],
      ['Wine jug, ink|Pichet à vin, encre|Weinkrug, Tinte|Wäikrou, Tënt', 62, shot('jug', 'ink', 'striped')],
    ],
  },
  {
    name: 'Planters|Cache-pots|Übertöpfe|Blummendëppen',
    scene: SCENE,
    description:
      'A thick-walled pot that keeps roots cool, in three widths. The plant is not included.|Un pot aux parois épaisses qui garde les racines au frais, en trois largeurs. Vendu sans la plante.|Ein dickwandiger Topf, der die Wurzeln kühl hält, in drei Weiten. Ohne Pflanze.|En Dëppe mat décke Wänn, dat d’Wuerzele kill hält, an dräi Breeten. Ouni Planz.',
    options: { Ø: { '12 cm': 0, '16 cm': 12, '22 cm': 30 } },
    products: [
      [
        'Fluted planter, rust|Cache-pot cannelé, rouille|Gerillter Übertopf, Rost|Gerillt Blummendëppen, Rascht',
        32,
        shot('planter', 'rust', 'fluted'),
      ],
      [
        'Dipped planter, chalk|Cache-pot trempé, craie|Getauchter Übertopf, Kreide|Gezappt Blummendëppen, Kräid',
        29,
        shot('planter', 'chalk', 'dipped'),
      ],
      [
        'Striped planter, ink|Cache-pot rayé, encre|Gestreifter Übertopf, Tinte|Gesträift Blummendëppen, Tënt',
        34,
        shot('planter', 'ink', 'striped'),
      ],
    ],
  },
]
