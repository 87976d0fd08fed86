import '@/app/styles/base.css'
import type { Metadata } from 'next'
import { cookies } from 'next/headers'
import { NextIntlClientProvider } from 'next-intl'
import { getLocale, getMessages } from 'next-intl/server'
import type { ReactNode } from 'react'
import { accentStyle, letterIcon, STOA_ACCENT } from '@/components/ui/logo'
import { currentBrand } from '@/lib/next/brand'
import { siteTitle } from '@/lib/next/page-text'
import { yieldToMaintenance } from '@/lib/next/read'

export async function generateMetadata(): Promise<Metadata> {
  const { name, logoUrl, accentColor } = await currentBrand()
  return { title: siteTitle(name), icons: logoUrl ?? letterIcon(name, accentColor ?? STOA_ACCENT) }
}

/** The `<html>` of every surface but the storefront. */
export async function RootDocument({ children }: { children: ReactNode }) {
  await yieldToMaintenance()
  // These are put into words on the server.
  const { errors, validation, audit, ...messages } = await getMessages()
  return (
    <html
      lang={await getLocale()}
      data-appearance={(await cookies()).get('appearance')?.value}
      style={accentStyle((await currentBrand()).accentColor)}
    >
      <body>
        <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>
      </body>
    </html>
  )
}
