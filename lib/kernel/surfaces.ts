export const SURFACES = ['platform', 'admin', 'merchant', 'store', 'storefront'] as const

export type Surface = (typeof SURFACES)[number]

/** The surfaces that people sign in to. A token is good for exactly one. */
export type Audience = Exclude<Surface, 'platform'>

export type Dashboard = Exclude<Audience, 'storefront'>

export const DASHBOARDS = ['admin', 'merchant', 'store'] as const

export const isDashboard = (surface: string): surface is Dashboard =>
  DASHBOARDS.includes(surface as Dashboard)
