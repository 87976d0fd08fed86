import { hasSignature, sign } from '@/lib/auth/keys'
import { orderNotFound } from '../errors'

const PURPOSE = 'order access'

/** Lets a guest follow their order: its id, signed. */
export const accessKey = (order: { storeId: number; id: number }) =>
  `${order.id}-${sign(PURPOSE, `${order.storeId} ${order.id}`)}`

export function orderIdOfKey(storeId: number, key: string): number {
  const [, id, signature = ''] = /^(\d{1,15})-(\w+)$/.exec(key) ?? []
  if (!hasSignature(PURPOSE, `${storeId} ${id}`, signature)) throw orderNotFound()
  return Number(id)
}
