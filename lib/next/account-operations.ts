import { notFound } from 'next/navigation'
import type { z } from 'zod'
import type { securityOperations } from '@/lib/auth/operations/security'
import type { signInOperations } from '@/lib/auth/operations/sign-in'
import { operations } from '@/lib/generated/modules'
import type { Surface } from '@/lib/kernel/surfaces'
import { operationId } from '@/lib/operations/name-operations'

type AccountOperations = ReturnType<typeof signInOperations<z.ZodType>> &
  ReturnType<typeof securityOperations>

/** All four audiences have these, so their pages and actions are written once. */
export const accountOperation =
  <Name extends keyof AccountOperations>(name: Name) =>
  ({ surface }: { surface: Surface }) =>
    (operations[operationId(surface, name)] ?? notFound()) as AccountOperations[Name]

/** A page about the account, below the surface's root. */
export const accountPath = ({ surface }: { surface: Surface }, page: string) =>
  surface === 'storefront' ? `/account/${page}` : `/${page}`

export const securityPath = (call: { surface: Surface }) =>
  accountPath(call, call.surface === 'storefront' ? 'security' : 'account')
