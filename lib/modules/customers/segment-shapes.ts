import { z } from 'zod'
import { amount, country, id, language, text, time } from '@/lib/operations/fields'
import { MARKETING_STATES, MAX_RULES, RULE_OPERATORS, type RuleField, SEGMENT_MATCHES } from './choices'

export const tag = () =>
  text(40)
    .toLowerCase()
    .regex(/^[^,\p{Cc}]*$/u, { error: 'tag' })

const days = () => z.int().min(1).max(36_500)

const rule = <Field extends RuleField, Value extends z.ZodType>(field: Field, value: Value) =>
  z.object({ field: z.literal(field), operator: z.enum(RULE_OPERATORS[field]), value })

const ruleWith = (place: z.ZodType<string, string>) =>
  z.discriminatedUnion('field', [
    rule('total_spent', amount()),
    rule('order_count', z.int().min(0).max(1_000_000)),
    rule('last_order', days()),
    rule('joined', days()),
    rule('tag', tag()),
    rule('marketing', z.enum(MARKETING_STATES)),
    rule('language', language()),
    rule('country', place),
  ])

export const segmentDefinition = z.object({
  match: z.enum(SEGMENT_MATCHES).describe('Whether a customer must meet all of the rules, or one'),
  rules: z.array(ruleWith(country())).min(1).max(MAX_RULES),
})

export const segmentInput = segmentDefinition.extend({ name: text(80) })

export const segmentShape = z.object({
  id: id(),
  name: z.string(),
  match: z.enum(SEGMENT_MATCHES),
  rules: z.array(ruleWith(z.string())),
  created_at: time(),
})

export const countedSegment = segmentShape.extend({ customer_count: z.int() })

export type SegmentDefinition = z.output<typeof segmentDefinition>
export type SegmentRule = SegmentDefinition['rules'][number]
export type SegmentView = z.output<typeof segmentShape>
export type CountedSegment = z.output<typeof countedSegment>
