import type { ReactNode } from 'react'
import { CARD } from '@/components/ui/card'
import { Logo } from '@/components/ui/logo'
import { currentBrand } from '@/lib/next/brand'
import { currentCall } from '@/lib/next/current-call'
import { LanguageMenu } from './language-menu'

/** The frame of the pages before a dashboard: signing in, and choosing a password. */
export async function EntryFrame({
  title,
  text,
  children,
}: {
  title: string
  text: string
  children: ReactNode
}) {
  const [{ surface, ctx }, brand] = await Promise.all([currentCall(), currentBrand()])
  return (
    <div className="flex min-h-dvh flex-col bg-radial-[at_50%_0%] from-accent/12 to-transparent to-60%">
      <header className="flex justify-end p-3">
        <LanguageMenu target={{ surface, storeCode: ctx.store?.code }} />
      </header>
      <main className="m-auto w-full max-w-md px-4 pb-24 [--spacing-control:2.625rem]">
        <div className="mb-7 flex flex-col items-center text-center">
          <Logo src={brand.logoUrl} className="size-11" />
          <h1 className="mt-5 text-2xl font-semibold tracking-tight text-balance">{title}</h1>
          <p className="mt-1.5 text-sm text-balance text-muted">{text}</p>
        </div>
        <div className={`${CARD} p-6 shadow-lg shadow-black/4 sm:p-8`}>{children}</div>
        <p className="mt-6 flex flex-wrap justify-center gap-x-3 text-xs text-muted">
          {brand.name}
          {brand.supportEmail && (
            <a href={`mailto:${brand.supportEmail}`} className="underline underline-offset-2 hover:text-ink">
              {brand.supportEmail}
            </a>
          )}
        </p>
      </main>
    </div>
  )
}
