import { unstable_rethrow } from 'next/navigation'
import { Fragment, type ReactNode } from 'react'
import { notePageFault } from '@/lib/cache/page-faults'
import type { Fill, Slot } from '@/lib/kernel/slots'
import { renderingCall } from './current-call'

export interface SlotProps<Props> {
  slot: Slot<Props>
  props: Props
}

/** Shows what the enabled modules put in a slot. A fill that throws is logged and left out. */
export async function renderSlot<Props>(fills: Record<string, Fill[]>, { slot, props }: SlotProps<Props>) {
  const { ctx } = await renderingCall()
  const found = ctx.modules
    .enabledOn(ctx.platform)
    .flatMap(({ code }) => (fills[code] ?? []).map((fill, index) => ({ ...fill, key: `${code}.${index}` })))
    .filter((fill) => fill.slot === slot.name)
    .sort((a, b) => a.order - b.order)

  return Promise.all(
    found.map(async ({ key, render }): Promise<ReactNode> => {
      try {
        return <Fragment key={key}>{await render(props as never)}</Fragment>
      } catch (error) {
        unstable_rethrow(error)
        notePageFault()
        ctx.log.error({ error, slot: slot.name, fill: key }, 'slot failed')
        return null
      }
    }),
  )
}
