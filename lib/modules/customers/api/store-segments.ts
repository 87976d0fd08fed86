import { z } from 'zod'
import { one } from '@/db/queries'
import { byId, confirmation, id, listQuery, pageFields } from '@/lib/operations/fields'
import { operationsOf } from '@/lib/operations/operation'
import { countedSegment, segmentDefinition, segmentInput, segmentShape } from '../segment-shapes'
import * as segments from '../services/segments'

const operation = operationsOf('customers', 'store')

export const listSegments = operation({
  route: 'GET /customers/segments',
  summary: 'The saved segments, each with the number of customers who are in it now',
  permission: 'customers.view',
  input: listQuery(),
  output: z.object({ segments: z.array(countedSegment), ...pageFields }),
  handler: segments.listSegments,
})

export const getSegment = operation({
  route: 'GET /customers/segments/{id}',
  summary: 'Get a segment. `GET /customers?segment_id=` lists its customers',
  permission: 'customers.view',
  input: byId(),
  output: segmentShape,
  handler: (ctx, { id }) => segments.getSegment(ctx, id),
})

export const previewSegment = operation({
  route: 'POST /customers/segments/preview',
  summary: 'How many customers meet these rules. It changes nothing',
  permission: 'customers.view',
  audit: false,
  input: segmentDefinition,
  output: countedSegment.pick({ customer_count: true }),
  async handler(ctx, definition) {
    segments.checkAmounts(ctx, definition)
    return { customer_count: one(await segments.withCounts(ctx, [definition])).customer_count }
  },
})

export const createSegment = operation({
  route: 'POST /customers/segments',
  summary: 'Save a segment',
  permission: 'customers.manage',
  audit: 'segment.created',
  status: 201,
  input: segmentInput.extend({ match: segmentInput.shape.match.default('all') }),
  output: segmentShape,
  handler: segments.createSegment,
})

export const updateSegment = operation({
  route: 'PUT /customers/segments/{id}',
  summary: 'Change a segment',
  permission: 'customers.manage',
  audit: 'segment.updated',
  snapshot: (ctx, { id }) => segments.getSegment(ctx, id),
  input: segmentInput.partial().extend({ id: id() }),
  output: segmentShape,
  handler: segments.updateSegment,
})

export const deleteSegment = operation({
  route: 'DELETE /customers/segments/{id}',
  summary: 'Delete a segment. Its customers stay',
  permission: 'customers.manage',
  audit: 'segment.deleted',
  snapshot: (ctx, { id }) => segments.getSegment(ctx, id),
  input: byId(),
  output: confirmation(),
  handler: (ctx, { id }) => segments.deleteSegment(ctx, id).then(() => ({ message: 'Segment deleted' })),
})
