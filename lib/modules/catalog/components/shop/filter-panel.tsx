import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { HEADER_ICON } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { classes } from '@/components/ui/classes'

export const FILTER_PANEL = 'filters'

const PANEL = classes(
  'h-dvh w-[min(24rem,90vw)] flex-col bg-canvas px-6 text-ink backdrop:bg-black/35 open:flex open:animate-from-left open:shadow-2xl',
  // The click that closes it would otherwise also open the product behind.
  'pointer-events-auto scroll-pb-24 overscroll-contain [body:has(&:popover-open)]:pointer-events-none',
  'lg:atelier:not-open:static lg:atelier:not-open:col-start-1 lg:atelier:not-open:row-span-2 lg:atelier:not-open:row-start-1 lg:atelier:not-open:block',
  'lg:atelier:not-open:h-auto lg:atelier:not-open:w-auto lg:atelier:not-open:overflow-visible lg:atelier:not-open:px-0',
)

/** A drawer that the browser opens and closes itself; in the atelier preset, on a wide screen, a sidebar. */
export function FilterPanel({ total, children }: { total: number; children: ReactNode }) {
  const t = useTranslations()
  return (
    <section id={FILTER_PANEL} popover="auto" aria-label={t('catalog.shop.filters.label')} className={PANEL}>
      <div className="flex min-h-12 shrink-0 items-center justify-between in-[:popover-open]:py-4">
        <h2 className="heading text-2xl">{t('catalog.shop.filters.label')}</h2>
        <button
          type="button"
          popoverTarget={FILTER_PANEL}
          popoverTargetAction="hide"
          aria-label={t('common.close')}
          className={`${HEADER_ICON} -mr-3 not-in-[:popover-open]:hidden`}
        >
          <X />
        </button>
      </div>
      <div className="flex-1 not-in-[:popover-open]:mt-6">{children}</div>
      <div className="sticky bottom-0 grid border-t bg-canvas py-4 not-noscript:not-in-[:popover-open]:hidden">
        <button type="submit" className={buttonClasses({ variant: 'primary' })}>
          <span className="noscript:hidden">{t('catalog.shop.filters.show', { count: total })}</span>
          <span className="not-noscript:hidden">{t('catalog.shop.filters.apply')}</span>
        </button>
      </div>
    </section>
  )
}
