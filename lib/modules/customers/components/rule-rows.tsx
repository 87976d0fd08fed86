'use client'

import { Plus, X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { useFieldArray, useWatch } from 'react-hook-form'
import { type FieldSpec, FormField } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Select } from '@/components/ui/inputs'
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/i18n/languages'
import { MARKETING_STATES, MAX_RULES, RULE_OPERATORS, type RuleField } from '../choices'
import type { SegmentDefinition, SegmentRule } from '../segment-shapes'
import type { RuleSetup } from './describe-rules'

export interface RuleRowsProps extends RuleSetup {
  /** The store's own, with which a new rule about the country starts. */
  country: string
  tags: string[]
}

const FIELDS = Object.keys(RULE_OPERATORS) as RuleField[]

export function newRule(field: RuleField, { country, tags }: RuleRowsProps): SegmentRule {
  const value = {
    total_spent: 100,
    order_count: 2,
    last_order: 90,
    joined: 30,
    tag: tags[0] ?? '',
    marketing: 'subscribed',
    language: 'fr',
    country,
  }[field]
  return { field, operator: RULE_OPERATORS[field][0], value } as SegmentRule
}

function ValueField({ name, field, currency, countries }: RuleSetup & { name: string; field: RuleField }) {
  const t = useTranslations('customers')
  const common = { name, label: t('segments.value'), hideLabel: true, half: true }
  const days: FieldSpec = { ...common, kind: 'integer', suffix: t('segments.days_unit') }
  const specs: Record<RuleField, FieldSpec> = {
    total_spent: { ...common, kind: 'money', currency },
    order_count: { ...common, kind: 'integer' },
    last_order: days,
    joined: days,
    tag: common,
    marketing: {
      ...common,
      kind: 'select',
      options: MARKETING_STATES.map((value) => ({ value, label: t(`marketing.states.${value}`) })),
    },
    language: {
      ...common,
      kind: 'select',
      options: LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
    },
    country: { ...common, kind: 'select', options: countries },
  }
  return <FormField key={field} {...specs[field]} />
}

export function RuleRows(setup: RuleRowsProps) {
  const t = useTranslations('customers.segments')
  const {
    fields: rows,
    append,
    remove,
    update,
  } = useFieldArray<SegmentDefinition, 'rules'>({ name: 'rules' })
  const match = useWatch<SegmentDefinition, 'match'>({ name: 'match' })
  const [focused, setFocused] = useState<number>()
  return (
    <div className="flex flex-col items-start gap-2">
      {rows.map(({ id, field }, at) => (
        <fieldset key={id} aria-label={t('rule', { number: at + 1 })} className="w-full min-w-0">
          {at > 0 && (
            <p className="mb-2 pl-3 text-xs font-medium text-muted uppercase">{t(`joins.${match}`)}</p>
          )}
          <div className="flex items-start gap-1.5 rounded-control bg-sunken/60 p-2.5">
            <div className="grid min-w-0 flex-1 grid-cols-1 gap-2 @xl:grid-cols-3">
              <Select
                aria-label={t('field')}
                // Choosing another field makes the row anew, which would drop the keyboard's focus.
                autoFocus={at === focused}
                value={field}
                options={FIELDS.map((value) => ({ value, label: t(`fields.${value}`) }))}
                onChange={({ target }) => {
                  setFocused(at)
                  update(at, newRule(target.value as RuleField, setup))
                }}
              />
              <FormField
                name={`rules.${at}.operator`}
                kind="select"
                label={t('operator')}
                options={RULE_OPERATORS[field].map((value) => ({ value, label: t(`operators.${value}`) }))}
                hideLabel
                half
              />
              <ValueField {...setup} name={`rules.${at}.value`} field={field} />
            </div>
            <Button
              variant="ghost"
              size="icon"
              aria-label={t('remove_rule')}
              disabled={rows.length === 1}
              onClick={() => remove(at)}
            >
              <X />
            </Button>
          </div>
        </fieldset>
      ))}
      {rows.length < MAX_RULES && (
        <Button className="mt-2" onClick={() => append(newRule('order_count', setup))}>
          <Plus />
          {t('add_rule')}
        </Button>
      )}
    </div>
  )
}
