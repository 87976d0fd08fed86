'use client'

import { Ban, PackageOpen, PackageX, Undo2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { DownloadLink } from '@/components/shell/download-link'
import { Button } from '@/components/ui/button'
import type { ManagedOrderView } from '../shapes'
import type { Step } from '../states'
import { StepDialog, stepKey } from './step-dialogs'

const FORWARD: Step[] = ['pay', 'ship', 'complete']

const BACKWARD = [
  ['return', <PackageOpen key="return" />],
  ['refund', <Undo2 key="refund" />],
  ['return_late', <Undo2 key="return_late" />],
  ['cancel', <Ban key="cancel" />],
  ['take_back', <PackageX key="take_back" />],
] as const

/** The steps that the order's state and the person's role allow. */
export function useAllowedSteps(order: ManagedOrderView): Step[] {
  const { can } = useDashboard()
  const movesMoney = (step: Step) =>
    step === 'refund' ||
    step === 'return_late' ||
    ((step === 'cancel' || step === 'take_back') && order.paid_total > 0)
  return order.allowed_steps.filter(
    (step) =>
      (step === 'refund' || can('orders.manage')) &&
      (!movesMoney(step) || can('orders.refund')) &&
      (step !== 'return' || order.items.some((item) => item.returnable_quantity > 0)),
  )
}

/** A button for each step forward, of which the natural next one stands out, and a menu of the ways back. */
export function OrderSteps({ order }: { order: ManagedOrderView }) {
  const [t, steps] = [useTranslations('orders'), useAllowedSteps(order)]
  const label = (step: Step) => t(`steps.${stepKey(order, step)}.label`)
  return (
    <>
      {FORWARD.filter((step) => steps.includes(step)).map((step, at) => (
        <StepDialog
          key={step}
          {...{ order, step }}
          trigger={<Button variant={at === 0 ? 'primary' : 'secondary'}>{label(step)}</Button>}
        />
      ))}
      {order.needs_shipping && order.status !== 'cancelled' && (
        <DownloadLink path={`/orders/${order.id}/packing-slip`}>{t('slip.title')}</DownloadLink>
      )}
      <ActionMenu
        actions={BACKWARD.map(
          ([step, icon]) =>
            steps.includes(step) && {
              label: label(step),
              icon,
              destructive: step === 'cancel' || step === 'take_back',
              dialog: (onClose) => <StepDialog {...{ order, step, onClose }} />,
            },
        )}
      />
    </>
  )
}
