import { toJpeg } from '@/lib/demo-art/canvas'
import type { StoreContext } from '@/lib/kernel/context'
import { inFourLanguages } from '@/lib/kernel/demo'
import { addImage } from '../services/add-image'
import { changeTheme } from '../services/edit-theme'
import type { Section } from '../theme/shapes'
import { cellarRow, dryingBoard, freshPrint, galleryWall, potteryShelf, tastingTable } from './scenes'

const THEMES = {
  atelier: {
    preset: 'atelier',
    scenes: [potteryShelf, dryingBoard],
    story:
      'Three weeks from clay to table|Trois semaines de la terre à la table|Drei Wochen vom Ton bis auf den Tisch|Dräi Woche vum Toun bis op den Dësch',
    text: 'Each piece is thrown on the wheel, left to dry slowly, and fired twice. We mix our own glazes, so no two come out of the kiln quite alike.|Chaque pièce est tournée, séchée lentement et cuite deux fois. Nous préparons nos émaux : il n’en sort jamais deux pareilles du four.|Jedes Stück wird gedreht, langsam getrocknet und zweimal gebrannt. Unsere Glasuren mischen wir selbst, darum gleicht keines ganz dem anderen.|All Stéck gëtt gedréint, lues gedréchent an zweemol gebrannt. Eis Glasure mësche mir selwer, dofir ass keent grad wéi dat anert.',
    question:
      'Can it go in the dishwasher?|Passe-t-il au lave-vaisselle ?|Darf es in die Spülmaschine?|Däerf et an d’Spullmaschinn?',
    answer:
      'Yes. All our tableware is fired at 1,260 °C, and takes the dishwasher and the microwave.|Oui. Toute notre vaisselle est cuite à 1 260 °C et va au lave-vaisselle comme au micro-ondes.|Ja. Unser Geschirr wird bei 1.260 °C gebrannt und verträgt Spülmaschine und Mikrowelle.|Jo. Eist Geschir gëtt bei 1.260 °C gebrannt a verdréit d’Spullmaschinn an d’Mikrowell.',
    order: ['hero', 'featured', 'story', 'categories', 'newest', 'faq'],
    headline:
      'Shaped by hand, made for every day|Façonné à la main, pour tous les jours|Von Hand geformt, für jeden Tag|Vun Hand geformt, fir all Dag',
    tagline:
      'Stoneware thrown, glazed and fired in small batches in our workshop in Echternach.|Du grès tourné, émaillé et cuit en petites séries dans notre atelier d’Echternach.|Steinzeug, in kleinen Serien gedreht, glasiert und gebrannt in unserer Werkstatt in Echternach.|Steegutt, a klenge Serie gedréint, glaséiert a gebrannt an eisem Atelier zu Iechternach.',
  },
  mosella: {
    preset: 'cellar',
    scenes: [cellarRow, tastingTable],
    story:
      'Eleven hectares of shell limestone|Onze hectares de calcaire coquillier|Elf Hektar Muschelkalk|Eelef Hektar Muschelkallek',
    text: 'Our slopes are too steep for machines, so every bunch is picked by hand. The wines rest on their lees until spring, in a cellar cut into the hill.|Nos coteaux sont trop raides pour les machines : chaque grappe est cueillie à la main. Les vins reposent sur lies jusqu’au printemps, dans une cave creusée dans la colline.|Unsere Hänge sind zu steil für Maschinen, darum lesen wir jede Traube von Hand. Bis zum Frühjahr ruhen die Weine auf der Hefe, in einem Keller tief im Hang.|Eis Häng sinn ze géi fir Maschinnen, dofir liese mir all Drauf mat der Hand. Bis d’Fréijoer rouen d’Wäiner op der Hief, an engem Keller déif am Bierg.',
    question:
      'How long do the wines keep?|Combien de temps les vins se gardent-ils ?|Wie lange halten die Weine?|Wéi laang halen d’Wäiner?',
    answer:
      'Drink the crémants within two years. The Rieslings gain for five or more, lying in a cool place.|Buvez les crémants dans les deux ans. Les rieslings se bonifient cinq ans et plus, couchés au frais.|Die Crémants trinken Sie binnen zwei Jahren. Die Rieslinge gewinnen kühl gelagert fünf Jahre und länger.|D’Crémanten drénkt Dir bannent zwee Joer. D’Rieslinge gi kill gelagert fënnef Joer a méi laang besser.',
    order: ['hero', 'categories', 'featured', 'story', 'faq'],
    headline: 'The Moselle, bottled|La Moselle en bouteille|Die Mosel in Flaschen|D’Musel an der Fläsch',
    tagline:
      'Wines, crémants and pantry goods from steep limestone slopes above the river.|Vins, crémants et épicerie fine des coteaux calcaires qui dominent la rivière.|Weine, Crémants und Feinkost von steilen Kalkhängen über dem Fluss.|Wäiner, Crémanten a Feinkascht vu géie Kallekhäng iwwer dem Floss.',
  },
  nord: {
    preset: 'studio',
    scenes: [galleryWall, freshPrint],
    story:
      'One colour at a time.|Une couleur à la fois.|Eine Farbe nach der anderen.|Eng Faarf no där anerer.',
    text: 'We pull every print by hand, in editions of eighty, on heavy cotton paper. When an edition is gone, the screen is washed out.|Nous tirons chaque affiche à la main, à quatre-vingts exemplaires, sur un épais papier coton. L’édition épuisée, l’écran est effacé.|Wir ziehen jeden Druck von Hand, in Auflagen von achtzig, auf schwerem Baumwollpapier. Ist eine Auflage weg, wird das Sieb ausgewaschen.|Mir zéien all Drock mat der Hand, an Oplage vun achtzeg, op schwéierem Kottengspabeier. Ass eng Oplag fort, gëtt de Siff ausgewäsch.',
    question:
      'Will the colours fade?|Les couleurs passent-elles ?|Bleichen die Farben aus?|Verschéissen d’Faarwen?',
    answer:
      'Our inks are lightfast. Out of direct sun, a print keeps its colours for decades.|Nos encres résistent à la lumière. À l’abri du soleil direct, une affiche garde ses couleurs des décennies.|Unsere Farben sind lichtecht. Ohne direkte Sonne hält ein Druck jahrzehntelang.|Eis Faarwe si liichtecht. Ouni direkt Sonn hält en Drock joerzéngtelaang.',
    order: ['hero', 'featured', 'categories', 'story', 'newest', 'faq'],
    headline:
      'Colour for bare walls.|De la couleur aux murs.|Farbe für kahle Wände.|Faarf fir eidel Maueren.',
    tagline:
      'Screen prints, notebooks and cards, drawn and printed in Esch.|Sérigraphies, carnets et cartes, dessinés et imprimés à Esch.|Siebdrucke, Notizbücher und Karten, entworfen und gedruckt in Esch.|Siffdréck, Notizbicher a Kaarten, entworf a gedréckt zu Esch.',
  },
} as const

const ANNOUNCEMENT =
  'Free delivery in Luxembourg from €90|Livraison offerte au Luxembourg dès 90 €|Kostenlose Lieferung in Luxemburg ab 90 €|Gratis Liwwerung zu Lëtzebuerg vun 90 € un'

const QUESTIONS = [
  [
    'When does my order arrive?|Quand ma commande arrive-t-elle ?|Wann kommt meine Bestellung an?|Wéini kënnt meng Bestellung un?',
    'We pack within two working days, and mail you as soon as the parcel is on its way.|Nous l’emballons sous deux jours ouvrés et vous écrivons dès que le colis est en route.|Wir packen binnen zwei Werktagen und schreiben Ihnen, sobald das Paket unterwegs ist.|Mir pake bannent zwee Schaffdeeg a schreiwen Iech, soubal de Pak ënnerwee ass.',
  ],
  [
    'Can I collect it myself?|Puis-je la retirer sur place ?|Kann ich sie selbst abholen?|Kann ech se selwer siche kommen?',
    'Gladly, and at no cost. Choose pickup at checkout.|Avec plaisir, et sans frais. Choisissez le retrait lors de la commande.|Gern, und kostenlos. Wählen Sie an der Kasse die Abholung.|Gär, a gratis. Wielt bei der Keess d’Ofhuelen.',
  ],
] as const

export async function seedTheme(ctx: StoreContext): Promise<void> {
  const own = THEMES[ctx.store.code as keyof typeof THEMES]
  const picture = async (draw: () => string, fileName: string) =>
    (await addImage(ctx, { bytes: await toJpeg(draw()), fileName, kind: 'banner' })).id
  const sections: Record<(typeof THEMES.atelier.order)[number], Section> = {
    hero: {
      type: 'hero',
      heading: inFourLanguages(own.headline),
      image_id: await picture(own.scenes[0], 'hero.jpg'),
    },
    featured: { type: 'featured_products', source: 'featured', limit: 4 },
    newest: { type: 'featured_products', source: 'newest', limit: 4 },
    categories: { type: 'categories' },
    story: {
      type: 'text_with_image',
      heading: inFourLanguages(own.story),
      text: inFourLanguages(own.text),
      image_id: await picture(own.scenes[1], 'story.jpg'),
      image_side: own.preset === 'cellar' ? 'right' : 'left',
      link: '/pages/about',
    },
    faq: {
      type: 'faq',
      items: [[own.question, own.answer] as const, ...QUESTIONS].map(([question, answer]) => ({
        question: inFourLanguages(question),
        answer: inFourLanguages(answer),
      })),
    },
  }
  await changeTheme(ctx, {
    preset: own.preset,
    tagline: inFourLanguages(own.tagline),
    announcement: { text: inFourLanguages(ANNOUNCEMENT), link: '/pages/shipping' },
    social_links: {
      instagram: `https://instagram.example/${ctx.store.code}`,
      pinterest: `https://pinterest.example/${ctx.store.code}`,
    },
    sections: own.order.map((name) => sections[name]),
  })
}
