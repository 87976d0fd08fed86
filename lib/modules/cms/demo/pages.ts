import { LANGUAGES } from '@/lib/i18n/languages'
import type { Context, StoreContext } from '@/lib/kernel/context'
import { inFourLanguages } from '@/lib/kernel/demo'
import { saveHomePage } from '../services/home-page'
import { platformShelf } from '../services/platform-pages-across-stores'
import { createPage, updatePage } from '../services/save-page'
import { storeShelf } from '../services/store-pages'

/** Each text is `en|fr|de|lb`. One that starts with `#` is a heading. */
function written(title: string, ...blocks: string[]) {
  const translations = LANGUAGES.map((language) => {
    const html = blocks.map((block) => {
      const text = inFourLanguages(block.replace(/^#/, ''))[language]
      return block.startsWith('#') ? `<h2>${text}</h2>` : `<p>${text}</p>`
    })
    return [language, { title: inFourLanguages(title)[language], content: html.join('') }] as const
  })
  return { translations: Object.fromEntries(translations) }
}

const STORIES: Record<string, string> = {
  atelier:
    'We began with one wheel and a second-hand kiln in an old tannery in Echternach. Every piece is still thrown, glazed and fired there, in batches small enough to hold each one twice.|Nous avons commencé avec un tour et un four d’occasion, dans une ancienne tannerie d’Echternach. Chaque pièce y est toujours tournée, émaillée et cuite, en toutes petites séries.|Angefangen haben wir mit einer Drehscheibe und einem gebrauchten Ofen in einer alten Gerberei in Echternach. Dort wird noch heute jedes Stück gedreht, glasiert und gebrannt, in kleinen Serien.|Ugefaangen hu mir mat enger Dréischeif an engem gebrauchten Uewen an enger aler Gierwerei zu Iechternach. Do gëtt haut nach all Stéck gedréint, glaséiert a gebrannt, a klenge Serien.',
  mosella:
    'Our vines stand on limestone slopes too steep for a tractor. We pick by hand, press the same day, and give each wine the time that it asks for.|Nos vignes poussent sur des coteaux calcaires trop raides pour un tracteur. Nous vendangeons à la main, pressons le jour même et laissons à chaque vin le temps qu’il demande.|Unsere Reben stehen auf Kalkhängen, die für einen Traktor zu steil sind. Wir lesen von Hand, pressen am selben Tag und geben jedem Wein die Zeit, die er braucht.|Eis Riewe stinn op Kallekhäng, déi fir en Trakter ze géi sinn. Mir liese mat der Hand, pressen deeselwechten Dag a ginn all Wäin déi Zäit, déi e brauch.',
  nord: 'We draw, mix our inks and pull every print by hand, one colour at a time, in a former steelworks office in Esch.|Nous dessinons, mélangeons nos encres et tirons chaque affiche à la main, couleur par couleur, dans un ancien bureau d’aciérie à Esch.|Wir zeichnen, mischen unsere Farben und ziehen jeden Druck von Hand, Farbe für Farbe, in einem früheren Stahlwerksbüro in Esch.|Mir zeechnen, mëschen eis Faarwen an zéien all Drock mat der Hand, Faarf fir Faarf, an engem fréiere Schmelzbüro zu Esch.',
}

/** An overridden default in the header, a page of the store's own, and a draft. */
export async function addDemoPages(ctx: StoreContext): Promise<void> {
  const shelf = storeShelf(ctx)
  await updatePage(shelf, {
    key: 'about',
    show_in_header: true,
    ...written(
      'Our story|Notre histoire|Unsere Geschichte|Eis Geschicht',
      STORIES[ctx.store.code] ?? '',
      '#Come and see us|Venez nous voir|Besuchen Sie uns|Kommt laanscht',
      'Visitors are welcome on Saturdays. Write to {{email}}, and we will put the kettle on.|Nous vous accueillons le samedi. Écrivez à {{email}}, et le café sera prêt.|Samstags sind Gäste willkommen. Schreiben Sie an {{email}}, dann steht der Kaffee bereit.|Samschdes si Gäscht wëllkomm. Schreift un {{email}}, da steet de Kaffi prett.',
      '{{address}}',
    ),
  })
  await createPage(shelf, {
    slug: 'gifts',
    display_order: 25,
    ...written(
      'Gifts|Cadeaux|Geschenke|Cadeauen',
      'Say in your order’s note that it is a gift. We wrap it at no charge, and add a handwritten card with your words.|Indiquez dans la note de votre commande qu’il s’agit d’un cadeau. Nous l’emballons sans frais et y joignons une carte manuscrite.|Schreiben Sie in die Anmerkung zur Bestellung, dass es ein Geschenk ist. Wir verpacken es kostenlos und legen eine handgeschriebene Karte bei.|Schreift an d’Notiz vun der Bestellung, datt et e Cadeau ass. Mir paken e gratis an a leeën eng handgeschriwwe Kaart derbäi.',
    ),
  })
  await createPage(shelf, {
    slug: 'open-day',
    is_published: false,
    ...written(
      'Open day|Portes ouvertes|Tag der offenen Tür|Dag vun der oppener Dier',
      'Once a year we open every door. The date will follow.|Une fois par an, nous ouvrons toutes nos portes. La date suivra.|Einmal im Jahr öffnen wir alle Türen. Der Termin folgt.|Eemol am Joer maache mir all Dieren op. Den Datum kënnt nach.',
    ),
  })
}

/** The main platform has no support address, so it writes its own contact page. The other rewords its home page. */
export async function addDemoSites(ctx: Context): Promise<void> {
  const { tenants } = ctx.modules.ports
  const [main, market] = [
    await tenants.findPlatform({ code: 'main' }, ctx),
    await tenants.findPlatform({ code: 'market' }, ctx),
  ]
  if (main && !main.supportEmail) {
    await updatePage(platformShelf(ctx, main, 'site'), {
      key: 'contact',
      is_published: true,
      ...written(
        'Contact|Contact|Kontakt|Kontakt',
        '#Would you like a shop?|Vous souhaitez une boutique ?|Sie möchten einen Shop?|Dir hätt gär e Buttek?',
        'This is a demo of {{platform_name}}. Whoever runs it can open a shop for you in the admin area, and write here how to reach them.|Ceci est une démonstration de {{platform_name}}. La personne qui la gère peut vous ouvrir une boutique dans l’administration, et indiquer ici comment la joindre.|Dies ist eine Demo von {{platform_name}}. Wer sie betreibt, kann Ihnen in der Verwaltung einen Shop eröffnen und hier seine Kontaktdaten eintragen.|Dat ass eng Demo vun {{platform_name}}. Wie se bedreift, kann Iech an der Administratioun e Buttek opmaachen an hei seng Kontaktdonnéeën androen.',
        'Questions are welcome at {{email}}.|Vos questions sont les bienvenues à {{email}}.|Fragen beantworten wir gern unter {{email}}.|Froe beäntwerte mir gär iwwer {{email}}.',
      ),
    })
  }
  if (!market) return
  const headline = inFourLanguages(
    'Made by hand. Sold online.|Fait main. Vendu en ligne.|Von Hand gemacht. Online verkauft.|Vun Hand gemaach. Online verkaaft.',
  )
  const subline = inFourLanguages(
    'A shop of your own, for people who make things by hand.|Votre propre boutique, pour celles et ceux qui créent de leurs mains.|Ein eigener Shop für alle, die mit den Händen arbeiten.|En eegene Buttek fir all déi, déi mat den Hänn schaffen.',
  )
  const texts = LANGUAGES.map((language) => [
    language,
    { headline: headline[language], subline: subline[language] },
  ])
  await saveHomePage(ctx, { platform_id: market.id, texts: Object.fromEntries(texts) })
}
