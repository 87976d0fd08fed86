import { type Figure, place, room } from '@/lib/demo-art/canvas'
import { cards, framed, notebook, type Print } from '@/lib/demo-art/prints'
import { PICTURE, type Range } from './range'

const WALLS = { primary: '#e3e2dd', dusk: '#e9dcd3', forest: '#d8ddd0', sea: '#d5dfe4', candy: '#eee0dd' }

const shot = (make: (print: Print) => Figure) => (motif: Print['motif'], palette: Print['palette']) => () =>
  room({ ...PICTURE, wall: WALLS[palette] }, place(make({ motif, palette }), 480, 590, 1.05))

const inOak = shot((print) => framed(print, '#c9a374'))
const inBlack = shot((print) => framed(print, '#151515'))
const [book, cardSet] = [shot(notebook), shot(cards)]

export const nord: Range[] = [
  {
    name: 'Prints|Affiches|Drucke|Dréck',
    scene:
      'the framed print on a pale wall|l’affiche encadrée sur un mur clair|der gerahmte Druck an einer hellen Wand|den agerummten Drock un enger heller Mauer',
    featured: 2,
    description:
      'Screen-printed by hand in four colours on 300 g cotton paper, signed and numbered. It comes framed, ready to hang.|Sérigraphiée à la main en quatre couleurs sur papier coton 300 g, signée et numérotée. Livrée encadrée, prête à accrocher.|Von Hand in vier Farben auf 300-g-Baumwollpapier gedruckt, signiert und nummeriert. Gerahmt und bereit zum Aufhängen.|Vun Hand a véier Faarwen op 300-g-Kottengpabeier gedréckt, signéiert an nummeréiert. Agerummt a prett fir opzehänken.',
    options: { Format: { '30 × 40 cm': 0, '50 × 70 cm': 40, '70 × 100 cm': 95 } },
    products: [
      ['Building blocks|Jeu de construction|Bausteine|Bausteng', 59, inBlack('tiles', 'primary')],
      [
        'Evening in the Ardennes|Soir d’Ardenne|Abend in den Ardennen|Owend am Éislek',
        65,
        inOak('hills', 'dusk'),
      ],
      ['High tide|Marée haute|Flut|Flut', 59, inOak('waves', 'sea')],
      ['Viaduct|Viaduc|Viadukt|Viadukt', 69, inBlack('arches', 'forest')],
      ['Blast furnace|Haut fourneau|Hochofen|Héichuewen', 75, inBlack('orbits', 'dusk')],
      ['Funfair|Fête foraine|Jahrmarkt|Schueberfouer', 55, inOak('dots', 'candy')],
      ['Forest path|Sentier en forêt|Waldweg|Bëschwee', 65, inOak('hills', 'forest')],
      ['Swimming pool|Piscine|Schwimmbad|Schwämm', 59, inBlack('tiles', 'sea')],
      ['City gate|Porte de la ville|Stadttor|Stadpaart', 69, inOak('arches', 'primary')],
      ['Deep water|Eaux profondes|Tiefes Wasser|Déift Waasser', 75, inOak('orbits', 'sea')],
    ],
  },
  {
    name: 'Notebooks|Carnets|Notizbücher|Notizbicher',
    scene: 'its patterned cover|sa couverture à motif|der gemusterte Einband|den Deckel mat sengem Muster',
    options: { Format: { A5: 0, A4: 8 }, Paper: { '90 g/m²': 0, '120 g/m²': 3 } },
    description:
      '160 dotted pages that take fountain pen ink. Sewn, so that it lies flat.|160 pages à points qui supportent l’encre du stylo plume. Cousu pour s’ouvrir à plat.|160 gepunktete, füllertaugliche Seiten. Fadengeheftet, damit es flach liegt.|160 gepunkte Säiten, déi Tënt verdroen. Gebitzt, fir datt et flaach läit.',
    products: [
      ['Mosaic notebook|Carnet Mosaïque|Notizbuch Mosaik|Notizbuch Mosaik', 18, book('tiles', 'candy')],
      ['Sunset notebook|Carnet Couchant|Notizbuch Abendrot|Notizbuch Owesrout', 18, book('waves', 'dusk')],
      ['Signal notebook|Carnet Signal|Notizbuch Signal|Notizbuch Signal', 18, book('dots', 'primary')],
      ['Fjord notebook|Carnet Fjord|Notizbuch Fjord|Notizbuch Fjord', 19.5, book('hills', 'sea')],
      [
        'Tree rings notebook|Carnet Cernes|Notizbuch Jahresringe|Notizbuch Joresréng',
        19.5,
        book('orbits', 'forest'),
      ],
      [
        'Rainbow notebook|Carnet Arc-en-ciel|Notizbuch Regenbogen|Notizbuch Reebou',
        18,
        book('arches', 'candy'),
      ],
    ],
  },
  {
    name: 'Cards|Cartes|Karten|Kaarten',
    scene:
      'three designs, fanned out|trois motifs en éventail|drei Motive, aufgefächert|dräi Motiver, ausgebreet',
    description:
      'Six folded cards in three designs, blank inside, with recycled envelopes.|Six cartes pliées en trois motifs, vierges à l’intérieur, avec enveloppes recyclées.|Sechs Klappkarten in drei Motiven, innen leer, mit Recyclingumschlägen.|Sechs Klappkaarten an dräi Motiver, bannen eidel, mat recycléierten Enveloppen.',
    products: [
      ['Bright cards|Cartes vives|Karten, kräftig|Kaarten, kräfteg', 14, cardSet('tiles', 'primary')],
      ['Evening cards|Cartes du soir|Karten, Abend|Kaarten, Owend', 14, cardSet('hills', 'dusk')],
      ['Seaside cards|Cartes du large|Karten, Meer|Kaarten, Mier', 14, cardSet('waves', 'sea')],
      ['Woodland cards|Cartes des bois|Karten, Wald|Kaarten, Bësch', 14, cardSet('orbits', 'forest')],
    ],
  },
]
