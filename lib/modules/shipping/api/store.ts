import { z } from 'zod'
import { byId, confirmation, id, nothing } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import * as methods from '../services/methods'
import * as zones from '../services/zones'
import { methodChanges, methodShape, zoneInput, zoneShape } from '../shapes'

const operation = operationsOf('shipping', 'store')
const permission = 'shipping.manage'

export const getShipping = operation({
  route: 'GET /shipping',
  summary: 'All shipping zones and methods',
  permission,
  input: nothing(),
  output: z.object({ zones: z.array(zoneShape), methods: z.array(methodShape) }),
  handler: async (ctx) => ({ zones: await zones.listZones(ctx), methods: await methods.listMethods(ctx) }),
})

export const createShippingZone = operation({
  route: 'POST /shipping/zones',
  summary: 'Create a zone',
  permission,
  audit: 'shipping_zone.created',
  status: 201,
  input: zoneInput,
  output: zoneShape,
  handler: zones.createZone,
})

export const updateShippingZone = operation({
  route: 'PUT /shipping/zones/{id}',
  summary: 'Change a zone',
  permission,
  audit: 'shipping_zone.updated',
  snapshot: (ctx, { id }) => zones.getZone(ctx, id),
  input: zoneInput.partial().extend({ id: id() }),
  output: zoneShape,
  handler: zones.updateZone,
})

export const deleteShippingZone = operation({
  route: 'DELETE /shipping/zones/{id}',
  summary: 'Delete a zone and its methods',
  permission,
  audit: 'shipping_zone.deleted',
  snapshot: (ctx, { id }) => zones.getZone(ctx, id),
  input: byId(),
  output: confirmation(),
  handler: (ctx, { id }) => zones.deleteZone(ctx, id).then(() => ({ message: 'Zone deleted' })),
})

export const createShippingMethod = operation({
  route: 'POST /shipping/methods',
  summary: 'Create a way of shipping',
  permission,
  audit: 'shipping_method.created',
  status: 201,
  input: methodChanges,
  output: methodShape,
  handler: (ctx, input) => methods.saveMethod(ctx, input),
})

export const updateShippingMethod = operation({
  route: 'PUT /shipping/methods/{id}',
  summary: 'Change a way of shipping',
  permission,
  audit: 'shipping_method.updated',
  snapshot: (ctx, { id }) => methods.getMethod(ctx, id),
  input: methodChanges.extend({ id: id() }),
  output: methodShape,
  handler: (ctx, input) => methods.saveMethod(ctx, input, input.id),
})

export const deleteShippingMethod = operation({
  route: 'DELETE /shipping/methods/{id}',
  summary: 'Delete a way of shipping',
  permission,
  audit: 'shipping_method.deleted',
  snapshot: (ctx, { id }) => methods.getMethod(ctx, id),
  input: byId(),
  output: confirmation(),
  handler: (ctx, { id }) => methods.deleteMethod(ctx, id).then(() => ({ message: 'Method deleted' })),
})
