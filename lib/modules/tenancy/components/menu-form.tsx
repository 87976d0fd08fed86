'use client'

import { ArrowDown, ArrowUp } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { Button } from '@/components/ui/button'
import { Switch } from '@/components/ui/inputs'
import type { Dashboard } from '@/lib/kernel/surfaces'
import { arrangeOwnMenu, arrangePlatformMenu } from '../actions'
import type { MenuView } from '../shapes/platforms'

type Items = MenuView['items']

function MenuGroup({ items }: { items: Items }) {
  const t = useTranslations()
  const [order, hidden] = [useController({ name: 'order' }).field, useController({ name: 'hidden' }).field]
  const [ids, hiddenIds]: string[][] & { 0: string[]; 1: string[] } = [order.value, hidden.value]
  const sorted = items.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
  const group = items[0]?.group ?? 'main'

  const mover = (index: number, step: 1 | -1) => {
    const [item, other] = [sorted[index], sorted[index + step]]
    const swap = () =>
      item &&
      other &&
      order.onChange(ids.map((id) => (id === item.id ? other.id : id === other.id ? item.id : id)))
    return (
      // Not disabled at the end of the list, which would drop the keyboard's focus.
      <Button
        variant="ghost"
        size="icon"
        aria-label={t(step < 0 ? 'tenancy.menus.up' : 'tenancy.menus.down', { name: item?.label ?? '' })}
        aria-disabled={!other}
        className="aria-disabled:opacity-30"
        onClick={swap}
      >
        {step < 0 ? <ArrowUp /> : <ArrowDown />}
      </Button>
    )
  }

  return (
    <>
      {group !== 'main' && (
        <p className="mb-1.5 text-xs font-medium text-muted">{t(`shell.groups.${group}`)}</p>
      )}
      <ul className="divide-y rounded-control border text-sm">
        {sorted.map(({ id, label, fixed }, index) => (
          <li key={id} className="flex min-h-12 items-center gap-1 pr-3 pl-3.5">
            <span
              className={`mr-auto min-w-0 font-medium ${hiddenIds.includes(id) ? 'text-muted line-through' : ''}`}
            >
              {label}
            </span>
            {sorted.length > 1 && mover(index, -1)}
            {sorted.length > 1 && mover(index, 1)}
            <span className="ml-2 flex">
              <Switch
                aria-label={t('tenancy.menus.show', { name: label })}
                disabled={fixed}
                checked={!hiddenIds.includes(id)}
                onChange={({ target }) =>
                  hidden.onChange(
                    target.checked ? hiddenIds.filter((other) => other !== id) : [...hiddenIds, id],
                  )
                }
              />
            </span>
          </li>
        ))}
      </ul>
    </>
  )
}

/** One of a platform's menus or, with no platform, the admin's own. */
export function MenuForm({
  items,
  platform,
}: {
  items: Items
  platform?: { id: number; surface: Dashboard }
}) {
  const [t, { can }] = [useTranslations(), useDashboard()]
  const groups = [...new Set(items.map((item) => item.group))]
  return (
    <Form
      defaults={{
        order: items.map(({ id }) => id),
        hidden: items.filter((item) => item.hidden).map(({ id }) => id),
      }}
      action={(layout) =>
        platform ? arrangePlatformMenu({ ...platform, ...layout }) : arrangeOwnMenu(layout)
      }
      readOnly={platform && !can('platforms.manage')}
      main={[
        {
          title: platform ? t(`shell.surfaces.${platform.surface}`) : t('tenancy.menus.own'),
          description: t(platform ? 'tenancy.menus.platform_text' : 'tenancy.menus.own_text'),
          items: groups.map((group) => (
            <MenuGroup key={group} items={items.filter((item) => item.group === group)} />
          )),
        },
      ]}
    />
  )
}
