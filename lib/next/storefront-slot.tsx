import { fills } from '@/lib/generated/storefront-slots'
import { renderSlot, type SlotProps } from './render-slot'

/** Apart from the dashboards' slots, so that a shop's pages carry none of their code. */
export const StorefrontSlot = <Props,>(props: SlotProps<Props>) => renderSlot(fills, props)
