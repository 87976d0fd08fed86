import { useTranslations } from 'next-intl'
import { useFormats } from '@/components/ui/formatted'
import type { Option } from '@/components/ui/inputs'
import { LANGUAGE_NAMES } from '@/lib/i18n/languages'
import type { SegmentDefinition, SegmentRule } from '../segment-shapes'

export interface RuleSetup {
  currency: string
  /** From the server, as browsers have no country names in Luxembourgish. */
  countries: Option[]
}

/** Puts a segment's rules into words. */
export function useRulesText({ currency, countries }: RuleSetup) {
  const [t, formats] = [useTranslations('customers'), useFormats()]
  function valueText(rule: SegmentRule): string {
    switch (rule.field) {
      case 'total_spent':
        return formats.money(rule.value, currency)
      case 'last_order':
      case 'joined':
        return t('segments.days', { count: rule.value })
      case 'marketing':
        return t(`marketing.states.${rule.value}`)
      case 'language':
        return LANGUAGE_NAMES[rule.value]
      case 'country':
        return countries.find(({ value }) => value === rule.value)?.label ?? rule.value
      default:
        return String(rule.value)
    }
  }
  return ({ match, rules }: SegmentDefinition) =>
    rules
      .map(
        (rule) =>
          `${t(`segments.fields.${rule.field}`)} ${t(`segments.operators.${rule.operator}`)} ${valueText(rule)}`,
      )
      .join(` ${t(`segments.joins.${match}`)} `)
}
