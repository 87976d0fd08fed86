import { useTranslations } from 'next-intl'
import { useState } from 'react'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Select } from '@/components/ui/inputs'
import { LANGUAGES } from '@/lib/i18n/languages'
import { FIELDS, isField } from '../reading/fields'
import type { ImportDetail } from '../shapes'
import { useAnswer } from './use-answer'
import { useFieldLabel } from './use-field-label'

const TRANSLATED = ['title', 'description'].flatMap((field) =>
  LANGUAGES.map((language) => `${field}:${language}`),
)

interface MappingProps {
  found: ImportDetail
  canChange: boolean
  /** Corrections that are not applied yet, by column. */
  edits: Record<string, string | null>
  onEdit(edits: MappingProps['edits']): void
}

/** Which column goes where. A known format's is folded away, as it seldom needs a correction. */
export function ColumnMapping({ found, canChange, edits, onEdit }: MappingProps) {
  const [t, labelOf, { answer, isPending }] = [
    useTranslations('marketplace.mapping'),
    useFieldLabel(),
    useAnswer(found.id),
  ]
  const [isOpen, setOpen] = useState(
    canChange && (found.format === 'table' || found.questions.some(({ type }) => type === 'mapping')),
  )
  const used = found.columns.filter(({ field }) => field).length
  function optionsFor(field: string | null) {
    const named = TRANSLATED.filter((own) => isField(found.kind, own))
    const fields = new Set([...FIELDS[found.kind], ...named, ...(field ? [field] : [])])
    return [
      { value: '', label: t('ignore') },
      ...[...fields].map((value) => ({ value, label: labelOf(value) })),
    ]
  }
  const toggle = (
    <Button size="small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {t(isOpen ? 'hide' : 'show')}
    </Button>
  )
  const unused = found.columns
    .filter(({ field, samples }) => !field && samples.length > 0)
    .map(({ name }) => name)

  return (
    <Card
      flush
      title={t('title')}
      description={t('text', { used, total: found.columns.length })}
      action={toggle}
    >
      {!isOpen && (
        <p className="px-4 py-3 text-[0.8125rem] text-muted wrap-anywhere sm:px-5">
          {unused.length > 0 ? t('unused', { names: unused.join(', ') }) : t('all_used')}
        </p>
      )}
      <ul hidden={!isOpen} className="divide-y text-sm">
        {found.columns.map(({ name, field, samples }) => (
          <li
            key={name}
            className="grid grid-cols-1 items-center gap-x-4 gap-y-2 px-4 py-2.5 sm:grid-cols-[minmax(0,1fr)_16rem] sm:px-5"
          >
            <div>
              <p className="font-medium wrap-anywhere">{name}</p>
              <p className="truncate text-[0.8125rem] text-muted">{samples.join(' · ') || t('empty')}</p>
            </div>
            <Select
              aria-label={name}
              disabled={!canChange}
              options={optionsFor(field)}
              value={(name in edits ? edits[name] : field) ?? ''}
              onChange={({ target }) => onEdit({ ...edits, [name]: target.value || null })}
            />
          </li>
        ))}
      </ul>
      {Object.keys(edits).length > 0 && (
        <div className="flex flex-wrap items-center justify-end gap-2 border-t bg-sunken px-4 py-3 sm:px-5">
          <p className="flex-1 basis-48 text-[0.8125rem] text-muted">{t('remembered')}</p>
          <Button variant="ghost" onClick={() => onEdit({})}>
            {t('discard')}
          </Button>
          <Button variant="primary" pending={isPending} onClick={() => answer({ mapping: edits })}>
            {t('apply')}
          </Button>
        </div>
      )}
    </Card>
  )
}
