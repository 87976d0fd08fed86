import { cache } from 'react'
import type { Platform } from '@/lib/kernel/tenants'
import { currentCall } from './current-call'

export type Brand = Pick<Platform, 'name' | 'accentColor' | 'logoUrl' | 'supportEmail'>

const STOA: Brand = { name: 'Stoa', accentColor: null, logoUrl: null, supportEmail: null }

/** Whose name and colours a page wears: the call's platform, or before one is known, that of the host. */
export const currentBrand = cache(async (): Promise<Brand> => {
  const { platform, modules, origin } = (await currentCall()).ctx
  return platform ?? (await modules.ports.tenants.findPlatform({ host: new URL(origin).hostname })) ?? STOA
})
