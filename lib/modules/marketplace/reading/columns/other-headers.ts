import { vocabulary } from './vocabulary'

const withPrefixes = (name: string) =>
  ['', 'default address ', 'billing ', 'shipping '].map((prefix) => prefix + name).join()

export const CUSTOMER_HEADERS = vocabulary({
  email: `email, email address, customer email, user email, billing email, mail, courriel, adresse email, adresse mail,
    email adresse, emailadres, correo, correo electrónico, posta elettronica`,
  first_name: `${withPrefixes('first name')}, given name, forename, prénom, vorname, virnumm, voornaam, nombre, nome`,
  last_name: `${withPrefixes('last name')}, surname, family name, nom de famille, nachname, familienname, familljennumm,
    achternaam, apellido, apellidos, cognome`,
  full_name:
    'full name, customer name, name, nom complet, nom, numm, naam, display name, customer, client, kunde, contact',
  phone: `${withPrefixes('phone')}, phone number, telephone, tel, numéro de téléphone, telefon, telefonnummer, telefoon,
    teléfono, mobile, portable, gsm, handy`,
  language: 'language, preferred language, locale, lang, langue, sprache, sprooch, taal, idioma, lingua',
  is_active: 'is active, active, status, actif, statut, aktiv',
  accepts_marketing: `accepts email marketing, accepts marketing, marketing, email marketing, newsletter, subscribed,
    email subscriber status, opt in, lettre d'information, nieuwsbrief`,
  tags: 'tags, labels, étiquettes, schlagwörter',
  company: `${withPrefixes('company')}, company name, société, entreprise, firma, unternehmen, bedrijf, empresa, azienda`,
  street: `street, ${withPrefixes('address 1')}, address, address line 1, street address, rue, adresse, straße, strooss,
    straße und hausnummer, anschrift, straat, adres, dirección, calle, indirizzo`,
  house_number: 'house number, street number, numéro de rue, hausnummer, hausnr, huisnummer',
  street_2: `${withPrefixes('address 2')}, address line 2, complément d'adresse, adresszusatz`,
  postal_code: `postal code, ${withPrefixes('zip')}, ${withPrefixes('postcode')}, zip code, code postal, cp, plz,
    postleitzahl, código postal, cap`,
  city: `${withPrefixes('city')}, town, ville, localité, ort, stadt, wohnort, uertschaft, plaats, woonplaats, ciudad, città`,
  country: `${withPrefixes('country code')}, ${withPrefixes('country')}, country/region, pays, land, país, paese`,
})

export const STOCK_HEADERS = vocabulary({
  sku: `sku, variant sku, ugs, artikelnummer, artikelnr, art nr, référence, réf, code article, code produit, item number,
    item code, article number, product code, referencia, código, codice, code, id`,
  location: `location, location name, warehouse, source code, emplacement, entrepôt, dépôt, lieu, magasin, lagerort,
    standort, filiale, locatie, magazijn, almacén, ubicación, store code`,
  quantity: `on hand new, on hand, on hand current, quantity, qty, stock, stock on hand, stock quantity, stock level,
    inventory quantity, variant inventory qty, inventory, count, quantité, qté, bestand, lagerbestand, menge, anzahl,
    voorraad, aantal, cantidad, existencias, quantità, giacenza, available, available not editable, disponible,
    verfügbar, lager`,
  ignored: 'product, handle, title, reserved',
})
