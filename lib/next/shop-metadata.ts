import type { Metadata } from 'next'

interface PublicPage {
  /** Below the shop's root. */
  path: string
  title?: string
  description?: string | null
}

/** What search engines and link previews read of a public storefront page. */
export async function shopMetadata({ title, description }: PublicPage): Promise<Metadata> {
  return { ...(title && { title }), ...(description && { description }) }
}
