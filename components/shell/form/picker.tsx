'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { Command } from 'cmdk'
import { ChevronsUpDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Popover } from 'radix-ui'
import { type ComponentProps, useId, useState } from 'react'
import { classes } from '@/components/ui/classes'
import { CONTROL } from '@/components/ui/inputs'
import { MENU_ITEM, POPOVER } from '@/components/ui/menu'
import { useDebounced } from '../use-debounced'

export interface Pickable {
  id: number
  label: string
  detail?: string
}

export interface PickerSource {
  search(text: string): Promise<Pickable[]>
  /** What is chosen at first. */
  initial?: Pickable
}

type PickerProps = PickerSource &
  Omit<ComponentProps<'button'>, 'value' | 'onChange'> & { value?: number | null; onChange(id: number): void }

/** Chooses one thing by searching for it, so that nobody types an id. */
export function Picker({ search, initial, value, onChange, ...button }: PickerProps) {
  const t = useTranslations('shell')
  const [open, setOpen] = useState(false)
  const [text, setText] = useState('')
  const [picked, setPicked] = useState(initial)
  const query = useDebounced(text.trim())
  const { data = [], isFetching } = useQuery({
    queryKey: ['picker', useId(), query],
    queryFn: () => search(query),
    enabled: open,
    placeholderData: keepPreviousData,
  })
  const chosen = [picked, initial].find((item) => item && item.id === value)
  const pick = (item: Pickable) => {
    setPicked(item)
    onChange(item.id)
    setOpen(false)
  }

  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger
        {...button}
        role="combobox"
        className={classes(CONTROL, 'flex h-control items-center justify-between gap-2 text-left')}
      >
        <span className={classes('truncate', !chosen && 'text-muted')}>{chosen?.label ?? t('choose')}</span>
        <ChevronsUpDown className="size-4 text-muted" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          sideOffset={4}
          aria-label={t('search')}
          className={classes(POPOVER, 'w-(--radix-popover-trigger-width)')}
        >
          <Command shouldFilter={false} label={t('search')}>
            <Command.Input
              value={text}
              onValueChange={setText}
              maxLength={100}
              placeholder={t('search')}
              className="mb-1 h-control w-full border-b px-2.5 outline-none"
            />
            <Command.List className="max-h-64 overflow-y-auto">
              <Command.Empty className="p-4 text-center text-muted">
                {t(isFetching ? 'searching' : 'no_results')}
              </Command.Empty>
              {data.map((item) => (
                <Command.Item
                  key={item.id}
                  value={String(item.id)}
                  onSelect={() => pick(item)}
                  className={MENU_ITEM}
                >
                  <span className="flex-1 truncate">{item.label}</span>
                  <span className="truncate text-xs text-muted">{item.detail}</span>
                </Command.Item>
              ))}
            </Command.List>
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}
