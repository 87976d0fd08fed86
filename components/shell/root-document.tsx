import '@/app/styles/base.css'
import type { Metadata } from 'next'
import { cookies } from 'next/headers'
import { NextIntlClientProvider } from 'next-intl'
import { getLocale, getMessages } from 'next-intl/server'
import type { ReactNode } from 'react'
import { letterIcon } from '@/components/ui/logo'
import { yieldToMaintenance } from '@/lib/next/read'

export const rootMetadata: Metadata = {
  title: { template: '%s · Stoa', default: 'Stoa' },
  icons: letterIcon('Stoa', '#3b4fd8'),
}

/** The `<html>` of every surface but the storefront. */
export async function RootDocument({ children }: { children: ReactNode }) {
  await yieldToMaintenance()
  // These are put into words on the server.
  const { errors, validation, audit, ...messages } = await getMessages()
  return (
    <html lang={await getLocale()} data-appearance={(await cookies()).get('appearance')?.value}>
      <body>
        <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>
      </body>
    </html>
  )
}
