import type { z } from 'zod'
import type { Surface } from '@/lib/kernel/surfaces'
import type { Operation } from './operation'

type Either<Own> =
  Own extends Operation<z.ZodObject<infer Shape>, infer Output>
    ? Operation<z.ZodObject<Shape & { store_id: z.ZodOptional<z.ZodInt> }>, Output>
    : never

/** For screens that serve staff and admins alike. A store's own operation ignores `store_id`. */
export const eitherSurface =
  <Admin, Store extends Record<keyof Admin, unknown>>(admin: Admin, store: Store) =>
  <Name extends keyof Admin>(name: Name) =>
  ({ surface }: { surface: Surface }) =>
    ({ ...(surface === 'admin' ? admin : store) })[name] as unknown as Either<Store[Name]>
