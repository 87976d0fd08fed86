'use client'

import { Plus, TicketPercent } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Badge } from '@/components/ui/badge'
import { ButtonLink } from '@/components/ui/button'
import { Time, useFormats } from '@/components/ui/formatted'
import { VOUCHER_STATES, type VoucherView } from '../shapes'

const TONES = {
  active: 'success',
  scheduled: 'accent',
  expired: 'neutral',
  used_up: 'warning',
  off: 'neutral',
} as const

export function VoucherBadge({ state }: Pick<VoucherView, 'state'>) {
  return <Badge tone={TONES[state]}>{useTranslations('promotions.states')(state)}</Badge>
}

export function NewVoucher() {
  const [t, { href, can }] = [useTranslations('promotions'), useDashboard()]
  return (
    can('vouchers.manage') && (
      <ButtonLink href={href('/vouchers/new')} variant="primary">
        <Plus />
        {t('new')}
      </ButtonLink>
    )
  )
}

export function VoucherTable({ initial }: { initial: ListReply<'vouchers', VoucherView> }) {
  const [t, formats, { href }] = [useTranslations('promotions'), useFormats(), useDashboard()]
  const gives = ({ type, value, currency }: VoucherView) =>
    type === 'free_shipping'
      ? t('types.free_shipping')
      : t('off', { value: type === 'fixed' ? formats.money(value, currency) : formats.percent(value) })
  return (
    <DataTable<'vouchers', VoucherView>
      path="/vouchers"
      items="vouchers"
      initial={initial}
      defaultSort="-created_at"
      searchLabel={t('search')}
      filters={[
        {
          name: 'state',
          label: t('any_state'),
          options: VOUCHER_STATES.map((value) => ({ value, label: t(`states.${value}`) })),
        },
      ]}
      rowKey={({ id }) => id}
      rowHref={({ id }) => href(`/vouchers/${id}`)}
      empty={{ icon: <TicketPercent />, title: t('empty'), text: t('empty_text'), action: <NewVoucher /> }}
      columns={[
        {
          header: t('fields.code'),
          sort: 'code',
          cell: (voucher) => <NameCell name={voucher.code} detail={gives(voucher)} />,
        },
        { header: t('state'), cell: ({ state }) => <VoucherBadge state={state} /> },
        {
          header: t('fields.ends_at'),
          from: 'md',
          cell: ({ ends_at }) => ends_at && <Time value={ends_at} withTime />,
        },
        {
          header: t('uses'),
          sort: 'used_count',
          alignEnd: true,
          cell: ({ used_count, usage_limit }) =>
            usage_limit ? `${used_count} / ${usage_limit}` : used_count,
        },
      ]}
    />
  )
}
