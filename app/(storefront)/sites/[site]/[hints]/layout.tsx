import '@/app/styles/storefront.css'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import { NextIntlClientProvider } from 'next-intl'
import type { ReactNode } from 'react'
import { ShopProvider } from '@/components/storefront/shop-context'
import { letterIcon } from '@/components/ui/logo'
import { ProblemPage } from '@/components/ui/problem-page'
import { messages } from '@/lib/generated/messages'
import { answerAsMissing } from '@/lib/http/reply-status'
import { shopMessages } from '@/lib/i18n/merge-messages'
import { ShopFrame } from '@/lib/modules/cms/components/shop-frame'
import { shopSettings } from '@/lib/modules/cms/components/shop-settings'
import { themeAttributes } from '@/lib/modules/cms/theme/theme-style'
import { publicCall } from '@/lib/next/current-call'
import { siteTitle } from '@/lib/next/page-text'
import { keepToPrimaryDomain } from '@/lib/next/primary-domain'
import { NOT_INDEXED } from '@/lib/next/shop-metadata'

export async function generateMetadata(): Promise<Metadata> {
  const store = (await publicCall())?.ctx.store
  const { name = 'Stoa', description } = store ?? {}
  const favicon = store && (await shopSettings()).theme.favicon?.thumbnails.small
  return {
    title: siteTitle(name),
    description,
    robots: NOT_INDEXED,
    icons: favicon || letterIcon(name, '#2a2420'),
  }
}

export default async function StorefrontLayout({ children }: { children: ReactNode }) {
  const call = (await publicCall()) ?? notFound()
  await keepToPrimaryDomain(call)
  const { ctx, location } = call
  const settings = ctx.store && (await shopSettings())
  return (
    <html lang={ctx.language} {...(settings && themeAttributes(settings.theme))}>
      <body>
        <NextIntlClientProvider messages={shopMessages(messages[ctx.language])}>
          <ShopProvider storeCode={ctx.store?.code} location={location}>
            {settings ? (
              <ShopFrame settings={settings}>{children}</ShopFrame>
            ) : (
              <main>{answerAsMissing() ? <ProblemPage kind="no_store" /> : children}</main>
            )}
          </ShopProvider>
        </NextIntlClientProvider>
      </body>
    </html>
  )
}
