'use client'

import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { type ReactNode, useEffect } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { failureText } from '@/components/call-api'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FormFields } from '@/components/shell/form/form-field'
import { useDebounced } from '@/components/shell/use-debounced'
import { Money, useFormats } from '@/components/ui/formatted'
import { refundOrder } from '../actions'
import type { ManagedOrderView } from '../shapes'
import { chosenUnits, quantitiesOf } from './units'
import { UnitsField } from './units-field'

type Item = ManagedOrderView['items'][number]

interface Values {
  mode: string
  quantities: Record<string, number | null>
  amount: number | null
  shipping: boolean
  restock: boolean
  reason: string
}

const unrefunded = (item: Item) => item.quantity - item.refunded_quantity

const moneyPart = ({ mode, quantities, amount, shipping }: Values) =>
  mode === 'amount' ? { amount: amount ?? 0 } : { items: chosenUnits(quantities), shipping }

/** The server works the amount out, with the very code that will refund it. */
function Preview({ order, values }: { order: ManagedOrderView; values: Values }) {
  const [t, { api }] = [useTranslations(), useDashboard()]
  const asked = useDebounced(JSON.stringify(moneyPart(values)))
  const isEmpty = chosenUnits(values.quantities).length === 0 && !values.shipping
  const { data, error } = useQuery({
    queryKey: ['refund', order.id, asked],
    queryFn: () => api<{ amount: number }>(`/orders/${order.id}/refunds/quote`, JSON.parse(asked)),
    placeholderData: keepPreviousData,
    enabled: !isEmpty,
  })
  return (
    <p
      role="status"
      className="flex justify-between gap-4 rounded-control bg-sunken p-3 text-sm font-semibold"
    >
      {t('orders.steps.refund.total')}
      {error && !isEmpty ? (
        <span className="font-normal text-danger">{failureText(error, t('common.offline'))}</span>
      ) : (
        <Money amount={isEmpty ? 0 : (data?.amount ?? 0)} currency={order.currency} />
      )}
    </p>
  )
}

function Choices({ order, isReturn }: { order: ManagedOrderView; isReturn: boolean }) {
  const [t, formats] = [useTranslations('orders.steps'), useFormats()]
  const values = useWatch() as Values
  const { currency, items } = order
  const hint = t('refund.at_most', {
    amount: formats.money(order.paid_total - order.refunded_total, currency),
  })
  const goods = items.filter((item) => !item.is_digital && unrefunded(item) > 0)
  const isLast =
    goods.length > 0 && goods.every((item) => values.quantities[`i${item.id}`] === unrefunded(item))
  const { setValue } = useFormContext()
  useEffect(() => setValue('shipping', isLast), [isLast, setValue])
  const restock = { name: 'restock', kind: 'switch', label: t('restock') } as const
  if (values.mode === 'amount')
    return (
      <FormFields
        items={[{ name: 'amount', kind: 'money', currency, label: t('amount'), hint }, isReturn && restock]}
      />
    )
  return (
    <FormFields
      items={[
        <UnitsField key="units" items={items} most={unrefunded} />,
        order.shipping_total > 0 && { name: 'shipping', kind: 'switch', label: t('refund.shipping') },
        items.some((item) => item.returnable_quantity > 0) && restock,
        <Preview key="preview" order={order} values={values} />,
      ]}
    />
  )
}

interface RefundDialogProps {
  order: ManagedOrderView
  /** The return that it settles, whose units it starts with. */
  returned?: ManagedOrderView['returns'][number]
  trigger?: ReactNode
  onClose?(): void
}

export function RefundDialog({ order, returned, ...opening }: RefundDialogProps) {
  const t = useTranslations('orders.steps')
  const asked = (item: Item) =>
    Math.min(returned?.items.find((line) => line.order_item_id === item.id)?.quantity ?? 0, unrefunded(item))
  const defaults: Values = {
    mode: 'items',
    quantities: quantitiesOf(order.items, asked),
    amount: null,
    shipping: false,
    restock: true,
    reason: '',
  }
  const modes = (['items', 'amount'] as const).map((value) => ({ value, label: t(`refund.by_${value}`) }))
  return (
    <FormDialog
      {...opening}
      title={t('refund.label')}
      description={t(
        order.payments.some(({ is_online }) => is_online) ? 'refund.text_online' : 'refund.text_by_hand',
      )}
      submitLabel={t('refund.label')}
      success={t('refund.done')}
      defaults={defaults}
      action={(values) =>
        refundOrder({
          id: order.id,
          ...moneyPart(values),
          restock: values.restock,
          reason: values.reason,
          return_id: returned?.id,
        })
      }
      items={[
        { name: 'mode', kind: 'select', options: modes, label: t('refund.what') },
        <Choices key="choices" order={order} isReturn={returned !== undefined} />,
        { name: 'reason', label: t('reason'), hint: t('refund.reason_hint'), optional: true },
      ]}
    />
  )
}
