import { headerKey } from '../columns/vocabulary'

/** Reads a cell that holds one of a few words, from each value's spellings, separated by commas. */
function oneOf<const Value>(...choices: [Value, string][]) {
  const values = new Map(
    choices.flatMap(([value, list]) => list.split(',').map((word) => [headerKey(word), value] as const)),
  )
  return (text: string) =>
    text.length > 60
      ? undefined
      : values.get(text === '-1' ? 'no' : headerKey(text.replace(/^(\d)[.,]0+$/, '$1')))
}

const YES = 'true, 1, yes, y, x, on, vrai, oui, o, wahr, ja, j, jo, waar, sí, verdadero, vero'
const NO = 'false, 0, no, n, off, faux, non, falsch, nein, nee, onwaar, falso'

export const yesOrNo = oneOf([true, YES], [false, NO])

export const activeOrNot = oneOf(
  [
    true,
    `${YES}, active, published, publish, enabled, visible, online, live, actif, publié, aktiv, veröffentlicht, actief, activo, attivo`,
  ],
  [
    false,
    `${NO}, 2, draft, archived, unlisted, inactive, disabled, deactivated, hidden, private, pending, proposed, rejected, offline,
    unpublished, blocked, inactif, brouillon, archivé, inaktiv, entwurf, archiviert, concept, borrador, inactivo, bozza`,
  ],
)

/** Stoa's `unconfirmed` is a consent from an address that is not confirmed yet. */
export const subscribedOrNot = oneOf(
  [true, `${YES}, subscribed, unconfirmed, abonné, abonniert`],
  [false, `${NO}, not subscribed, unsubscribed, never subscribed, pending`],
)

export const inStockOrNot = oneOf(
  [
    true,
    `${YES}, in stock, available, available for order, limited availability, unlimited, en stock, disponible, auf lager,
    vorrätig, lieferbar, verfügbar, op voorraad, disponibile`,
  ],
  [
    false,
    `${NO}, out of stock, sold out, unavailable, discontinued, preorder, backorder, on backorder, épuisé, rupture,
    rupture de stock, en rupture de stock, non disponible, indisponible, ausverkauft, nicht auf lager, nicht vorrätig,
    nicht verfügbar, vergriffen, uitverkocht, agotado, esaurito`,
  ],
)

export const conditionOf = oneOf(
  ['new', 'new, neuf, nouveau, neu, nei, nieuw, nuevo, nuovo'],
  ['refurbished', 'refurbished, reconditionné, generalüberholt, erneuert, reacondicionado, ricondizionato'],
  ['used', "used, second hand, occasion, d'occasion, utilisé, gebraucht, gebruikt, usado, usato"],
)

export const taxClassOf = oneOf(
  ['standard', 'standard, standard rate, parent, normal, taxable goods, taux normal, default tax class'],
  ['intermediate', 'intermediate, taux intermédiaire'],
  [
    'reduced',
    'reduced, reduced rate, taux réduit, réduit, ermäßigt, ermäßigter steuersatz, ermaessigter steuersatz, reduzierter preis',
  ],
  ['super_reduced', 'super reduced, super reduced rate, taux super réduit'],
  ['zero', 'zero, zero rate, taux zéro, steuerfrei, nullsatz'],
)

export const languageOf = oneOf(
  ['en', 'en, english, anglais, englisch'],
  ['fr', 'fr, french, français, französisch'],
  ['de', 'de, german, allemand, deutsch'],
  ['lb', 'lb, lu, luxembourgish, luxembourgeois, luxemburgisch, lëtzebuergesch'],
)

/** What people type where they have no value. */
export const isPlaceholder = (text: string) => /^(-+|–|—|n\/a|null|\\N|nan|none)$/i.test(text)
