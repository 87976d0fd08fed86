import type { z } from 'zod'
import type { Surface } from '@/lib/kernel/surfaces'
import type { Operation } from '@/lib/operations/operation'
import * as admin from './admin'
import * as store from './store'

type Either<Own> =
  Own extends Operation<z.ZodObject<infer Shape>, infer Output>
    ? Operation<z.ZodObject<Shape & { store_id: z.ZodOptional<z.ZodInt> }>, Output>
    : never

/** For screens that serve staff and admins alike. A store's own operation ignores `store_id`. */
export const onSurface =
  <Name extends keyof typeof admin>(name: Name) =>
  ({ surface }: { surface: Surface }) =>
    ({ ...(surface === 'admin' ? admin : store) })[name] as unknown as Either<(typeof store)[Name]>
