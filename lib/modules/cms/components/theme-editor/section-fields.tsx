import { ArrowUp, Plus, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useController, useFieldArray } from 'react-hook-form'
import { FormField } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Field } from '@/components/ui/field'
import { type Option, Select } from '@/components/ui/inputs'
import { MAX_QUESTIONS } from '../../theme/presets'
import type { Section } from '../../theme/shapes'
import { useEditor } from './editor-context'
import { LinkField, TextField } from './fields'
import { questionValues } from './form-values'
import { PictureField } from './picture-field'

const COUNTS = Array.from({ length: 12 }, (_, index) => ({ value: `${index + 1}`, label: `${index + 1}` }))

function NumberChoice({ name, label, options }: { name: string; label: string; options: Option[] }) {
  const { field } = useController({ name })
  return (
    <Field label={label}>
      {(control) => (
        <Select
          {...control}
          options={options}
          value={field.value ?? ''}
          onChange={({ target }) => field.onChange(Number(target.value) || null)}
        />
      )}
    </Field>
  )
}

function Questions({ name }: { name: string }) {
  const t = useTranslations('cms.theme')
  const { fields, append, remove, move } = useFieldArray({ name })
  return (
    <>
      {fields.map(({ id }, at) => (
        <fieldset
          key={id}
          aria-label={t('question_number', { number: at + 1 })}
          className="flex min-w-0 flex-col gap-3 rounded-control bg-sunken p-3"
        >
          <TextField name={`${name}.${at}.question`} label={t('fields.question')} />
          <TextField name={`${name}.${at}.answer`} label={t('fields.answer')} long />
          <div className="flex flex-wrap justify-end gap-1">
            {at > 0 && (
              <Button size="small" variant="ghost" onClick={() => move(at, at - 1)}>
                <ArrowUp />
                {t('up')}
              </Button>
            )}
            <Button size="small" variant="ghost" onClick={() => remove(at)}>
              <Trash2 />
              {t('remove')}
            </Button>
          </div>
        </fieldset>
      ))}
      <Button disabled={fields.length >= MAX_QUESTIONS} onClick={() => append(questionValues())}>
        <Plus />
        {t('add_question')}
      </Button>
    </>
  )
}

export function SectionFields({ name, type }: { name: string; type: Section['type'] }) {
  const [t, { categories }] = [useTranslations('cms.theme'), useEditor()]
  const select = (field: 'source' | 'image_side', values: ('featured' | 'newest' | 'left' | 'right')[]) => (
    <FormField
      kind="select"
      name={`${name}.${field}`}
      label={t(`fields.${field}`)}
      options={values.map((value) => ({ value, label: t(`values.${value}`) }))}
    />
  )
  return (
    <>
      <TextField name={`${name}.heading`} label={t('fields.heading')} />
      {(type === 'hero' || type === 'text_with_image') && (
        <>
          <TextField name={`${name}.text`} label={t('fields.text')} long />
          <PictureField name={`${name}.image_id`} label={t('fields.picture')} />
          {type === 'text_with_image' && select('image_side', ['left', 'right'])}
          <TextField name={`${name}.button_label`} label={t('fields.button')} />
          <LinkField
            name={`${name}.link`}
            label={t('fields.link')}
            none={t(type === 'hero' ? 'first_link' : 'no_button')}
          />
        </>
      )}
      {type === 'featured_products' && (
        <>
          {select('source', ['featured', 'newest'])}
          <NumberChoice
            name={`${name}.category_id`}
            label={t('fields.category')}
            options={[
              { value: '', label: t('any_category') },
              ...(categories ?? []).map(({ id, label }) => ({ value: `${id}`, label })),
            ]}
          />
        </>
      )}
      {(type === 'featured_products' || type === 'categories') && (
        <NumberChoice name={`${name}.limit`} label={t('fields.limit')} options={COUNTS} />
      )}
      {type === 'faq' && <Questions name={`${name}.items`} />}
    </>
  )
}
