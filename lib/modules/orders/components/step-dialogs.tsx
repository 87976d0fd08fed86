'use client'

import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { useFormats } from '@/components/ui/formatted'
import {
  cancelOrder,
  completeOrder,
  openReturn,
  recordPayment,
  returnLatePayment,
  shipOrder,
  takeOrderBack,
} from '../actions'
import type { ManagedOrderView } from '../shapes'
import type { Step } from '../states'
import { RefundDialog } from './refund-dialog'
import { chosenUnits, quantitiesOf } from './units'
import { UnitsField } from './units-field'

type Item = ManagedOrderView['items'][number]

export const stepKey = (order: ManagedOrderView, step: Step) =>
  step === 'ship' && order.is_pickup ? 'hand_over' : step

interface StepDialogProps {
  order: ManagedOrderView
  step: Step
  trigger?: ReactNode
  onClose?(): void
}

export function StepDialog({ order, step, ...opening }: StepDialogProps) {
  const [t, formats] = [useTranslations('orders.steps'), useFormats()]
  const { id, currency, items, order_number: number } = order
  const key = stepKey(order, step)
  if (key === 'refund') return <RefundDialog order={order} {...opening} />

  const owed = order.paid_total - order.refunded_total
  const refundNote =
    owed > 0 && (step === 'cancel' || step === 'take_back')
      ? t('refunds_too', { amount: formats.money(owed, currency) })
      : ''
  const shared = {
    ...opening,
    title: t(`${key}.label`),
    description:
      `${t(`${key}.text`, { number, amount: formats.money(order.open_amount, currency) })} ${refundNote}`.trim(),
    submitLabel: t(`${key}.label`),
    success: t(`${key}.done`),
  }
  const reason = { name: 'reason', label: t('reason'), optional: true }
  const open = (item: Item) => item.open_quantity
  const optional = (name: 'carrier' | 'tracking_number' | 'tracking_url', half = true) => ({
    name,
    label: t(name),
    optional: true,
    half,
  })

  switch (step) {
    case 'pay':
    case 'return_late':
      return (
        <FormDialog
          {...shared}
          defaults={{ id, amount: order.open_amount || order.total, reference: '' }}
          action={step === 'pay' ? recordPayment : returnLatePayment}
          items={[
            { name: 'amount', kind: 'money', currency, label: t('amount'), half: true },
            { name: 'reference', label: t('reference'), optional: true, half: true },
          ]}
        />
      )
    case 'ship':
      return (
        <FormDialog
          {...shared}
          defaults={{
            quantities: quantitiesOf(items, open),
            carrier: '',
            tracking_number: '',
            tracking_url: '',
          }}
          action={({ quantities, ...tracking }) =>
            shipOrder({ id, ...tracking, items: chosenUnits(quantities) })
          }
          items={[
            <UnitsField key="units" items={items} most={open} />,
            ...(order.is_pickup
              ? []
              : [optional('carrier'), optional('tracking_number'), optional('tracking_url', false)]),
          ]}
        />
      )
    case 'return':
      return (
        <FormDialog
          {...shared}
          defaults={{ quantities: quantitiesOf(items, () => 0), reason: '' }}
          action={({ quantities, reason }) => openReturn({ id, reason, items: chosenUnits(quantities) })}
          items={[<UnitsField key="units" items={items} most={(item) => item.returnable_quantity} />, reason]}
        />
      )
    case 'cancel':
      return (
        <FormDialog
          {...shared}
          destructive
          defaults={{ id, reason: '' }}
          action={cancelOrder}
          items={[{ ...reason, hint: t('shopper_reads') }]}
        />
      )
    case 'take_back':
      return (
        <FormDialog
          {...shared}
          destructive
          defaults={{ id, reason: '', restock: true }}
          action={takeOrderBack}
          items={[
            { name: 'restock', kind: 'switch', label: t('restock') },
            { ...reason, hint: t('shopper_reads') },
          ]}
        />
      )
    default:
      return <FormDialog {...shared} defaults={{ id }} action={completeOrder} />
  }
}
