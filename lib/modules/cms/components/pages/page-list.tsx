'use client'

import { ArrowDown, ArrowUp } from 'lucide-react'
import Link from 'next/link'
import { useTranslations } from 'next-intl'
import { startTransition, useOptimistic } from 'react'
import { toast } from 'sonner'
import { useRefresh } from '@/components/shell/dashboard-context'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Flag } from '@/components/ui/flag'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { PageSummary } from '../../pages/shapes'
import { PageActions } from './page-actions'
import { PageBadges } from './page-badges'
import { type ShelfInfo, useShelf } from './use-shelf'

const placement = ({ show_in_header: header, show_in_footer: footer }: PageSummary) =>
  header ? (footer ? 'in_both' : 'in_header') : footer ? 'in_footer' : 'in_neither'

/** All pages of a shelf, in the order that the menus show them. */
export function PageList({ pages: stored, ...info }: ShelfInfo & { pages: PageSummary[] }) {
  const [t, shelf, refresh] = [useTranslations(), useShelf(info), useRefresh()]
  const [pages, showOrder] = useOptimistic(stored)

  function mover(page: PageSummary, index: number, step: 1 | -1) {
    const other = pages[index + step]
    const swap = () =>
      other &&
      startTransition(async () => {
        const order = pages.with(index, other).with(index + step, page)
        showOrder(order)
        const result = await shelf.arrange(order.map(({ key }) => key)).catch(() => undefined)
        if (!result?.ok) toast.error(result?.error.message ?? t('common.offline'))
        startTransition(refresh)
      })
    return (
      // Not disabled at the end of the list, which would drop the keyboard's focus.
      <Button
        variant="ghost"
        size="icon"
        aria-label={t(step < 0 ? 'cms.pages.up' : 'cms.pages.down', { title: page.title })}
        aria-disabled={!other}
        className="aria-disabled:opacity-30"
        onClick={swap}
      >
        {step < 0 ? <ArrowUp /> : <ArrowDown />}
      </Button>
    )
  }

  return (
    <Card flush>
      <ol className="divide-y text-sm">
        {pages.map((page, index) => (
          <li
            key={page.key}
            className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-0 gap-y-1 py-3 md:gap-x-4 pr-2 pl-4 sm:pl-5 md:grid-cols-[minmax(0,1fr)_auto_auto] xl:grid-cols-[minmax(0,1fr)_6rem_15rem_auto]"
          >
            <div className="max-md:col-span-2">
              <Link
                href={`${shelf.root}/${page.key}`}
                prefetch={false}
                className="font-medium wrap-anywhere hover:underline"
              >
                {page.title}
              </Link>
              <p className="mt-0.5 text-[0.8125rem] text-muted wrap-anywhere">
                /pages/{page.slug} · {t(`cms.pages.${placement(page)}`)}
              </p>
            </div>
            <div
              role="img"
              aria-label={page.languages.map((language) => LANGUAGE_NAMES[language]).join(', ')}
              className="flex gap-1.5 max-xl:hidden"
            >
              {page.languages.map((language) => (
                <Flag key={language} language={language} />
              ))}
            </div>
            <div className="flex flex-wrap gap-1 md:justify-end md:gap-1.5">
              <PageBadges page={page} />
            </div>
            <div className="flex">
              {mover(page, index, -1)}
              {mover(page, index, 1)}
              <PageActions inList page={page} {...info} />
            </div>
          </li>
        ))}
      </ol>
    </Card>
  )
}
