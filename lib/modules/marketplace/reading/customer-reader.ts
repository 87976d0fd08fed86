import { COUNTRIES, countryOptions } from '@/lib/i18n/countries'
import { LANGUAGES } from '@/lib/i18n/languages'
import { email } from '@/lib/operations/fields'
import { detach } from '@/lib/tables/table'
import { defined } from './cells/defined'
import type { Entry } from './cells/entry'
import { looseList } from './cells/lists'
import { activeOrNot, languageOf, subscribedOrNot } from './cells/words'
import { headerKey } from './columns/vocabulary'
import type { CustomerDraft } from './drafts'
import { issuesOf, type KindReader } from './kind-reader'

const MAX_TAGS = 20

const address = email()

const OTHER_NAMES = {
  uk: 'GB',
  usa: 'US',
  l: 'LU',
  lux: 'LU',
  d: 'DE',
  f: 'FR',
  b: 'BE',
  nederland: 'NL',
  belgie: 'BE',
  espana: 'ES',
  italia: 'IT',
}

let countries: Map<string, string> | undefined

/** An index, since searching the names anew for each of 200,000 rows would take minutes. */
function countryOf(text: string): string | undefined {
  countries ??= new Map([
    ...Object.entries(OTHER_NAMES),
    ...LANGUAGES.flatMap(countryOptions).map(({ value, label }) => [headerKey(label), value] as const),
    ...COUNTRIES.map((code) => [code.toLowerCase(), code] as const),
  ])
  return countries.get(headerKey(text.slice(0, 100)))
}

function readAddress(entry: Entry): CustomerDraft['address'] {
  const [streetCell, postal_code, city] = [
    entry.cell('street'),
    entry.fitted('postal_code', 20),
    entry.fitted('city', 100),
  ]
  if (!streetCell && !postal_code && !city) return undefined
  if (!streetCell) return entry.warn('incomplete_address', 'street')
  if (!postal_code || !city) return entry.warn('incomplete_address', postal_code ? 'city' : 'postal_code')
  const country = countryOf(entry.text('country'))
  if (!country) return entry.warn(entry.cell('country') ? 'unknown_country' : 'incomplete_address', 'country')
  const lines = [`${streetCell.text} ${entry.text('house_number')}`.trim(), entry.text('street_2')]
  const street = entry.fit(streetCell, 300, lines.filter(Boolean).join(', '))
  return defined({ company: entry.fitted('company', 200), street, postal_code, city, country })
}

function readNames(entry: Entry) {
  const [firstName, lastName, full] = [
    entry.fitted('first_name', 100),
    entry.fitted('last_name', 100),
    entry.cell('full_name'),
  ]
  if (firstName || lastName || !full) return { firstName, lastName }
  const [before = '', ...others] = full.text.split(full.text.includes(',') ? ',' : ' ')
  const [one, other] = [before, others.join(' ')].map(
    (name) => entry.fit(full, 100, name.trim()) || undefined,
  )
  return full.text.includes(',') ? { firstName: other, lastName: one } : { firstName: one, lastName: other }
}

function readTags(entry: Entry): string[] | undefined {
  if (!entry.layout.has('tags')) return undefined
  const separators = entry.layout.format === 'table' ? /[,;|\p{Cc}]/gu : /\p{Cc}/gu
  const all = entry
    .cells('tags')
    .flatMap((cell) =>
      looseList(cell.text.toLowerCase().replace(separators, ',').replaceAll('\\,', ','), [',']).map((tag) =>
        entry.fit(cell, 40, tag),
      ),
    )
  const tags = [...new Set(all)]
  if (tags.length > MAX_TAGS) entry.warn('too_many_items', 'tags', { maximum: MAX_TAGS })
  return tags.slice(0, MAX_TAGS)
}

function readPhone(entry: Entry) {
  const cell = entry.cell('phone')
  if (!cell) return entry.layout.has('phone') ? null : undefined
  return /^[\d.,]+e\+\d+$/i.test(cell.text) ? entry.warn('mangled_number', cell) : entry.fit(cell, 40)
}

function readCustomer(entry: Entry, lines: Map<string, number>): CustomerDraft | undefined {
  const written = entry.text('email')
  if (!written) return entry.refuse('email_needed', 'email')
  const valid = address.safeParse(written.replace(/^mailto:|^[^<>]{0,200}<(?=[^<>]+>$)|>$/gi, '')).data
  if (!valid) return entry.refuse('invalid_email', 'email')
  const first = lines.get(valid)
  if (first) return entry.refuse('repeated_email', 'email', { first })
  lines.set(detach(valid), entry.line)
  return defined({
    line: entry.line,
    email: valid,
    ...readNames(entry),
    phone: readPhone(entry),
    language: entry.choice(entry.cell('language'), (text) => languageOf(text.replace(/[-_][a-z]{2}$/i, ''))),
    isActive: entry.choice(entry.cell('is_active'), activeOrNot),
    acceptsMarketing: entry.choice(entry.cell('accepts_marketing'), subscribedOrNot),
    tags: readTags(entry),
    address: readAddress(entry),
  })
}

export const customerReader = (): KindReader<'customers'> => ({
  needs: [['email']],
  start() {
    const lines = new Map<string, number>()
    return {
      read(entry) {
        const draft = entry.isRefused ? undefined : readCustomer(entry, lines)
        return draft ? [...issuesOf(entry), { draft }] : issuesOf(entry)
      },
    }
  },
})
