'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { useFormats } from '@/components/ui/formatted'
import { cancelOrder, completeOrder, recordPayment, shipOrder } from '../actions'
import type { ManagedOrderView } from '../shapes'
import type { Step } from '../states'

/** A button for each step that the order's state allows. The natural next one stands out. */
export function OrderSteps({ order }: { order: ManagedOrderView }) {
  const [t, formats] = [useTranslations('orders.steps'), useFormats()]
  if (!useDashboard().can('orders.manage')) return null
  const { id, currency, order_number: number, allowed_steps: steps } = order

  const texts = (step: Step) => {
    const key = step === 'ship' && order.is_pickup ? 'hand_over' : step
    return {
      trigger: (
        <Button variant={step === steps[0] && step !== 'cancel' ? 'primary' : 'secondary'}>
          {t(`${key}.label`)}
        </Button>
      ),
      title: t(`${key}.label`),
      description: t(`${key}.text`, { number, amount: formats.money(order.open_amount, currency) }),
      submitLabel: t(`${key}.label`),
      success: t(`${key}.done`),
    }
  }
  return (
    <>
      {steps.includes('pay') && (
        <FormDialog
          {...texts('pay')}
          defaults={{ id, amount: order.open_amount, reference: '' }}
          action={recordPayment}
          items={[
            { name: 'amount', kind: 'money', currency, label: t('amount'), half: true },
            { name: 'reference', label: t('reference'), optional: true, half: true },
          ]}
        />
      )}
      {steps.includes('ship') && (
        <FormDialog
          {...texts('ship')}
          defaults={{ id, tracking_number: '' }}
          action={shipOrder}
          items={
            order.is_pickup
              ? undefined
              : [{ name: 'tracking_number', label: t('tracking_number'), optional: true }]
          }
        />
      )}
      {steps.includes('complete') && (
        <FormDialog {...texts('complete')} defaults={{ id }} action={completeOrder} />
      )}
      {steps.includes('cancel') && (
        <FormDialog
          {...texts('cancel')}
          destructive
          defaults={{ id, reason: '' }}
          action={cancelOrder}
          items={[{ name: 'reason', label: t('reason'), optional: true }]}
        />
      )}
    </>
  )
}
