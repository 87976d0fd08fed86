import type { Metadata } from 'next'
import { excerpt } from '@/lib/i18n/excerpt'
import type { Language } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import { publicAddresses } from '@/lib/routing/public-addresses'
import { shop } from './read'

const LOCALES: Record<Language, string> = { en: 'en_GB', fr: 'fr_FR', de: 'de_DE', lb: 'lb_LU' }

const DESCRIPTION_LENGTH = 160

interface PublicPage {
  /** Below the shop's root. */
  path: string
  /** Left out for the home page, which has the store's name. */
  title?: string
  /** Plain text, which is shortened. Without it, the store's own is used. */
  description?: string | null
  /** For link previews. */
  image?: { file_url: string; width: number; height: number; alt?: string | null } | null
  /** False for a search or a filtered list. */
  isIndexed?: boolean
}

/** The storefront layout's default, so that a page is only indexed if it says that it is public. */
export const NOT_INDEXED = { index: false, follow: true }

/** The addresses by which search engines know the pages of this store, in the language of this one. */
export async function shopAddresses() {
  const { ctx, location } = await shop()
  const addresses = publicAddresses(ctx)
  // The address without a prefix is the `x-default`, and each of a page's alternates is its own canonical.
  return { ...addresses, canonical: (path: string) => addresses.of(path, location.language && ctx.language) }
}

/** What search engines and link previews read of a public storefront page. */
export async function shopMetadata({
  path,
  title,
  image,
  isIndexed = true,
  ...page
}: PublicPage): Promise<Metadata> {
  const [{ ctx }, addresses] = await Promise.all([shop(), shopAddresses()])
  const { name } = ctx.store
  const description = excerpt(
    page.description?.trim() ||
      ctx.store.description ||
      translate(ctx.language, 'shop.description', { name }),
    DESCRIPTION_LENGTH,
  )
  const url = addresses.canonical(path)
  const translations = addresses.languages.map((language) => [language, addresses.of(path, language)])
  const languages = Object.fromEntries([...translations, ['x-default', addresses.of(path)]])
  return {
    ...(title && { title }),
    description,
    robots: isIndexed ? { index: true, follow: true, 'max-image-preview': 'large' } : NOT_INDEXED,
    ...(isIndexed && { alternates: { canonical: url, ...(translations.length > 0 && { languages }) } }),
    openGraph: {
      type: 'website',
      url,
      siteName: name,
      title: title ?? name,
      description,
      locale: LOCALES[ctx.language],
      alternateLocale: addresses.languages
        .filter((other) => other !== ctx.language)
        .map((other) => LOCALES[other]),
      ...(image && {
        images: {
          url: addresses.ofFile(image.file_url),
          width: image.width,
          height: image.height,
          alt: image.alt ?? title,
        },
      }),
    },
  }
}
