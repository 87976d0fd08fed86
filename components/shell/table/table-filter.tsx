'use client'

import { useQuery } from '@tanstack/react-query'
import { Command } from 'cmdk'
import { ChevronDown } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Popover } from 'radix-ui'
import { useState } from 'react'
import { classes } from '@/components/ui/classes'
import { CONTROL, Select } from '@/components/ui/inputs'
import { MENU_ITEM, POPOVER } from '@/components/ui/menu'
import { useDebounced } from '../use-debounced'
import type { Filter, PickFilter } from './table-types'
import { accepts } from './use-table-address'

interface ControlProps<Kind = Filter> {
  filter: Kind
  /** Empty when the filter lets everything through. */
  value: string
  onChange(value: string): void
}

function DateControl({ filter, value, onChange }: ControlProps) {
  // A year passes through 0002 and 0020 while it is typed, and the address takes neither.
  const [typed, setTyped] = useState<string>()
  const type = (day: string) => {
    setTyped(day)
    if (day !== value && (day === '' || accepts(filter, day))) onChange(day)
  }
  return (
    <div className="max-sm:grow">
      <label
        className={classes(
          CONTROL,
          'flex h-control items-center gap-2 outline-accent focus-within:outline-2',
        )}
      >
        <span className="text-muted">{filter.label}</span>
        <input
          type="date"
          max="2999-12-31"
          value={typed ?? value}
          onChange={(event) => type(event.target.value)}
          onBlur={() => setTyped(undefined)}
          className="min-w-0 grow tabular-nums outline-none"
        />
      </label>
    </div>
  )
}

function PickList({ filter, onChange }: Omit<ControlProps<PickFilter>, 'value'>) {
  const t = useTranslations('shell')
  const [text, setText] = useState('')
  const query = useDebounced(text.trim())
  const { data = [], isFetching } = useQuery({
    queryKey: ['filter', filter.name, 'search', query],
    queryFn: () => filter.search(query),
  })
  return (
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
        {!text && (
          <Command.Item value="any" onSelect={() => onChange('')} className={MENU_ITEM}>
            {filter.label}
          </Command.Item>
        )}
        {data.map(({ id, label, detail }) => (
          <Command.Item
            key={id}
            value={String(id)}
            onSelect={() => onChange(String(id))}
            className={MENU_ITEM}
          >
            <span className="min-w-0 py-1">
              <span className="block truncate">{label}</span>
              {detail !== label && <span className="block truncate text-xs text-muted">{detail}</span>}
            </span>
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  )
}

function PickControl({ filter, value, onChange }: ControlProps<PickFilter>) {
  const [open, setOpen] = useState(false)
  const { data: chosen, isPending } = useQuery({
    queryKey: ['filter', filter.name, 'find', value],
    queryFn: async () => (await filter.find(Number(value))) ?? null,
    enabled: value !== '',
  })
  const pick = (id: string) => {
    setOpen(false)
    onChange(id)
  }
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <div className="max-sm:grow">
        <Popover.Trigger
          role="combobox"
          aria-label={filter.label}
          className={classes(CONTROL, 'flex h-control items-center justify-between gap-2')}
        >
          <span className="max-w-44 truncate">
            {value ? (chosen?.label ?? (isPending ? '…' : `#${value}`)) : filter.label}
          </span>
          <ChevronDown className="size-4 text-muted" />
        </Popover.Trigger>
      </div>
      <Popover.Portal>
        <Popover.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          aria-label={filter.label}
          className={classes(POPOVER, 'w-72')}
        >
          <PickList filter={filter} onChange={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}

export function TableFilter({ filter, value, onChange }: ControlProps) {
  if (filter.kind === 'date') return <DateControl {...{ filter, value, onChange }} />
  if (filter.kind === 'pick') return <PickControl {...{ filter, value, onChange }} />
  return (
    <Select
      aria-label={filter.label}
      value={value}
      options={[{ value: '', label: filter.label }, ...filter.options]}
      onChange={(event) => onChange(event.target.value)}
      className="max-sm:grow sm:max-w-56"
    />
  )
}
