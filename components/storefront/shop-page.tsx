import type { ReactNode } from 'react'
import { classes } from '@/components/ui/classes'

export const HEADER_ICON =
  'relative grid size-11 place-items-center rounded-full transition-colors hover:bg-ink/6 [&_svg]:size-5'

export const TEXT_LINK =
  'underline decoration-line-strong underline-offset-4 transition-colors hover:decoration-current'

/** For titles, in which a German compound may be wider than the column. */
export const LONG_WORDS = 'hyphens-auto [hyphenate-limit-chars:15_5_5]'

const WIDTHS = { full: '', medium: 'mx-auto max-w-4xl', narrow: 'mx-auto max-w-sm' }

interface ShopPageProps {
  title: string
  text?: ReactNode
  width?: keyof typeof WIDTHS
  /** Beside the title. */
  aside?: ReactNode
  children: ReactNode
}

export function ShopPage({ title, text, width = 'full', aside, children }: ShopPageProps) {
  return (
    <div className="shop-width pt-10 sm:pt-16">
      <div className={WIDTHS[width]}>
        <div
          className={classes(
            'mb-8 flex flex-wrap items-end gap-4 sm:mb-10',
            width === 'narrow' ? 'justify-center text-center' : 'justify-between',
          )}
        >
          <div className="min-w-0">
            <h1 className="heading text-4xl sm:text-5xl">{title}</h1>
            {text && <p className="mt-3 text-muted">{text}</p>}
          </div>
          {aside}
        </div>
        {children}
      </div>
    </div>
  )
}
