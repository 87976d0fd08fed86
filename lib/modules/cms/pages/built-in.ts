import { LANGUAGES } from '@/lib/i18n/languages'
import type { Platform } from '@/lib/kernel/tenants'
import { GUARANTEE_PAGE } from './keys'
import type { Page } from './layers'
import de from './texts/de'
import en from './texts/en'
import fr from './texts/fr'
import lb from './texts/lb'
import { asHtml, type Wording } from './texts/wording'

const WORDING = { en, fr, de, lb }

function builtIn(key: string, index: number, of: (wording: typeof en) => Wording): Page {
  const texts = LANGUAGES.map((language) => {
    const { title, description, body } = of(WORDING[language])
    return [language, { title, content: asHtml(body), metaDescription: description, imageId: null }]
  })
  return {
    key,
    slug: key,
    formerSlugs: [],
    texts: Object.fromEntries(texts),
    isPublished: true,
    showInHeader: false,
    showInFooter: true,
    displayOrder: (index + 1) * 10,
  }
}

/** The page for the EU's notice stays hidden until the merchant has added that notice. */
export const builtInStorePages: Page[] = (Object.keys(en.store) as (keyof typeof en.store)[]).map(
  (key, index) => ({
    ...builtIn(key, index, ({ store }) => store[key]),
    isPublished: key !== GUARANTEE_PAGE,
  }),
)

const about = builtIn('about', 0, ({ site }) => site.about)
const contact = builtIn('contact', 1, ({ site }) => site.contact)

/** The contact page has nothing to offer until the platform has a support address. */
export const builtInSitePages = ({ supportEmail }: Platform): Page[] => [
  about,
  { ...contact, showInHeader: true, isPublished: supportEmail !== null },
]
