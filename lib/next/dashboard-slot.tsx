import { fills } from '@/lib/generated/dashboard-slots'
import { renderSlot, type SlotProps } from './render-slot'

export const DashboardSlot = <Props,>(props: SlotProps<Props>) => renderSlot(fills, props)
