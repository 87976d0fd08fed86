'use client'

import { Pencil, Plus, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ActionMenu } from '@/components/shell/action-menu'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { NameCell } from '@/components/shell/table/table-rows'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { useFormats } from '@/components/ui/formatted'
import type { Option } from '@/components/ui/inputs'
import { deleteMethod, deleteZone } from '../actions'
import type { MethodView, ZoneView } from '../shapes'
import { MethodDialog, type ShopFacts } from './method-dialog'
import { ZoneDialog } from './zone-dialog'

interface EditMenuProps {
  subject: { id: number; name: string }
  warning: string
  remove: typeof deleteZone
  edit(onClose: () => void): ReactNode
}

function EditMenu({ subject: { id, name }, warning, remove, edit }: EditMenuProps) {
  const t = useTranslations()
  const confirm = (onClose: () => void) => (
    <FormDialog
      destructive
      onClose={onClose}
      title={t('shipping.delete', { name })}
      description={warning}
      submitLabel={t('common.delete')}
      defaults={{ id }}
      action={remove}
    />
  )
  return (
    <ActionMenu
      rowName={name}
      actions={[
        { label: t('common.edit'), icon: <Pencil />, dialog: edit },
        { label: t('common.delete'), icon: <Trash2 />, destructive: true, dialog: confirm },
      ]}
    />
  )
}

function MethodRow({ method, shop }: { method: MethodView; shop: ShopFacts }) {
  const [t, formats] = [useTranslations('shipping'), useFormats()]
  const money = (amount: number) => formats.money(amount, method.currency)
  const prices = method.kind === 'weight' ? method.weight_rates.map(({ price }) => price) : [method.price]
  const range = [...new Set([Math.min(...prices), Math.max(...prices)])]
  const free = method.free_over !== null && t('free_from', { amount: money(method.free_over) })
  return (
    <li className="flex items-center gap-3 py-2.5 pr-3 pl-4 text-sm sm:pl-5">
      <span className="min-w-0 flex-1">
        <NameCell name={method.name} detail={[t(`kinds.${method.kind}`), free].filter(Boolean).join(' · ')} />
      </span>
      {!method.is_active && <Badge>{t('off')}</Badge>}
      <span suppressHydrationWarning className="text-right tabular-nums">
        {range.join() === '0' ? t('free') : range.map(money).join(' – ')}
      </span>
      <EditMenu
        subject={method}
        warning={t('delete_method_text')}
        remove={deleteMethod}
        edit={(onClose) => <MethodDialog {...shop} zoneId={method.zone_id} {...{ method, onClose }} />}
      />
    </li>
  )
}

interface ZoneCardProps {
  /** Without one, the methods that serve every address. */
  zone?: ZoneView
  methods: MethodView[]
  countries: Option[]
  shop: ShopFacts
}

export function ZoneCard({ zone, methods, countries, shop }: ZoneCardProps) {
  const t = useTranslations('shipping')
  const zoneId = zone?.id ?? null
  const names = countries.filter(({ value }) => zone?.countries.includes(value)).map(({ label }) => label)
  const menu = zone && (
    <div className="-mt-1.5 -mr-1 sm:-mr-2">
      <EditMenu
        subject={zone}
        warning={t('delete_zone_text')}
        remove={deleteZone}
        edit={(onClose) => <ZoneDialog {...{ zone, countries, onClose }} />}
      />
    </div>
  )
  return (
    <Card
      flush
      title={zone?.name ?? t('everywhere')}
      description={zone ? names.join(', ') || t('elsewhere') : t('everywhere_hint')}
      action={menu}
    >
      <ul className="divide-y border-b empty:hidden">
        {methods
          .filter((method) => method.zone_id === zoneId)
          .map((method) => (
            <MethodRow key={method.id} {...{ method, shop }} />
          ))}
      </ul>
      <div className="px-2 py-2 sm:px-3">
        <MethodDialog
          {...shop}
          zoneId={zoneId}
          trigger={
            <Button variant="ghost" size="small">
              <Plus />
              {t('add_method')}
            </Button>
          }
        />
      </div>
    </Card>
  )
}

export function AddZone({ countries }: { countries: Option[] }) {
  const t = useTranslations('shipping')
  return (
    <ZoneDialog
      countries={countries}
      trigger={
        <Button variant="primary">
          <Plus />
          {t('add_zone')}
        </Button>
      }
    />
  )
}
