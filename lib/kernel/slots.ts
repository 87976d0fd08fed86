import type { ReactNode } from 'react'

export interface Fill {
  slot: string
  order: number
  render(props: never): ReactNode | Promise<ReactNode>
}

/** A place in one module's page where others may show something. */
export interface Slot<Props> {
  name: string
  /** For the default export of a module's `slots/storefront.tsx` or `slots/dashboard.tsx`. */
  fill(render: (props: Props) => ReactNode | Promise<ReactNode>, order?: number): Fill
}

export function defineSlot<Props = Record<never, never>>(name: string): Slot<Props> {
  return { name, fill: (render, order = 50) => ({ slot: name, order, render }) }
}
