'use client'

import type { IconNode } from 'lucide'
import { LoaderCircle, MenuIcon } from 'lucide-react'
import Link, { useLinkStatus } from 'next/link'
import { usePathname } from 'next/navigation'
import { useTranslations } from 'next-intl'
import { Dialog } from 'radix-ui'
import { type ReactNode, useState } from 'react'
import { Button } from '@/components/ui/button'
import { OVERLAY } from '@/components/ui/dialog'
import { ModuleIcon } from '@/components/ui/module-icon'
import type { MenuItem } from '@/lib/kernel/module'
import { useDashboard } from './dashboard-context'

export interface NavigationItem extends Pick<MenuItem, 'icon' | 'group'> {
  label: string
  href: string
}

function LinkIcon({ icon }: { icon: IconNode }) {
  return useLinkStatus().pending ? (
    <LoaderCircle className="size-4 animate-spin" />
  ) : (
    <ModuleIcon icon={icon} />
  )
}

export function Navigation({ items }: { items: NavigationItem[] }) {
  const t = useTranslations('shell')
  const { root } = useDashboard()
  const asked = usePathname()
  // On the admin host, the address may leave the root out.
  const path = `${asked}/`.startsWith(`${root}/`) ? asked : root + asked.replace(/\/$/, '')
  const isCurrent = (href: string) => path === href || (href !== root && path.startsWith(`${href}/`))

  return (
    <nav aria-label={t('navigation')} className="flex flex-col gap-5 overflow-y-auto p-3">
      {[...new Set(items.map((item) => item.group))].map((group) => (
        <div key={group} className="flex flex-col gap-0.5">
          {group !== 'main' && (
            <p className="px-2.5 pb-1 text-xs font-medium text-muted">{t(`groups.${group}`)}</p>
          )}
          {items
            .filter((item) => item.group === group)
            .map(({ href, icon, label }) => (
              <Link
                key={href}
                href={href}
                prefetch={false}
                aria-current={isCurrent(href) ? 'page' : undefined}
                className="flex min-h-control items-center gap-2.5 rounded-control px-2.5 text-sm font-medium text-ink/80 transition-colors hover:bg-sunken aria-[current]:bg-accent/10 aria-[current]:text-accent"
              >
                <LinkIcon icon={icon} />
                {label}
              </Link>
            ))}
        </div>
      ))}
    </nav>
  )
}

export function PhoneNavigation({ children }: { children: ReactNode }) {
  const t = useTranslations('shell')
  const [open, setOpen] = useState(false)
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" size="icon" aria-label={t('navigation')} className="lg:hidden">
          <MenuIcon />
        </Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className={OVERLAY} />
        <Dialog.Content
          aria-describedby={undefined}
          onClick={(event) => (event.target as Element).closest('a') && setOpen(false)}
          className="fixed inset-y-0 left-0 z-50 flex w-72 animate-from-left flex-col bg-surface shadow-2xl outline-none"
        >
          <Dialog.Title className="sr-only">{t('navigation')}</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
