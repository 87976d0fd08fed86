import {
  ArrowDown,
  ArrowUp,
  CircleHelp,
  Columns2,
  EyeOff,
  Image,
  LayoutGrid,
  Plus,
  Tag,
  Trash2,
} from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useRef } from 'react'
import { useFieldArray, useWatch } from 'react-hook-form'
import { FormField } from '@/components/shell/form/form-field'
import { Button } from '@/components/ui/button'
import { Menu, MenuItem } from '@/components/ui/menu'
import { MAX_SECTIONS } from '../../theme/presets'
import type { Section, Theme } from '../../theme/shapes'
import { useEditor, useShownText } from './editor-context'
import { Panel } from './fields'
import { sectionValues } from './form-values'
import { SectionFields } from './section-fields'

const KINDS: Record<Section['type'], { icon: ReactNode; blank: Section; needsCatalog?: true }> = {
  hero: { icon: <Image />, blank: { type: 'hero' } },
  featured_products: { icon: <Tag />, blank: { type: 'featured_products' }, needsCatalog: true },
  categories: { icon: <LayoutGrid />, blank: { type: 'categories' }, needsCatalog: true },
  text_with_image: { icon: <Columns2 />, blank: { type: 'text_with_image' } },
  faq: { icon: <CircleHelp />, blank: { type: 'faq', items: [{ question: {}, answer: {} }] } },
}

interface SectionPanelProps {
  at: number
  type: Section['type']
  count: number
  isNew: boolean
  onOpen(): void
  onMove(to: number): void
  onRemove(): void
}

function SectionPanel({ at, type, count, isNew, onOpen, onMove, onRemove }: SectionPanelProps) {
  const [t, name] = [useTranslations('cms.theme'), `sections.${at}`]
  const [hidden, source] = useWatch({ name: [`${name}.hidden`, `${name}.source`] })
  const heading =
    useShownText(`${name}.heading`) ??
    (type === 'featured_products' && source === 'newest' ? t('values.newest') : undefined)
  const title = t(`sections.${type}`)
  // Not `disabled` at either end, which would drop the keyboard's focus.
  const mover = (to: number, way: 'up' | 'down') => (
    <Button
      size="icon"
      variant="ghost"
      aria-label={`${t(way)}: ${title}`}
      aria-disabled={to < 0 || to >= count}
      onClick={() => to >= 0 && to < count && onMove(to)}
      className="aria-disabled:opacity-30"
    >
      {way === 'up' ? <ArrowUp /> : <ArrowDown />}
    </Button>
  )
  return (
    <Panel
      {...{ title, onOpen }}
      detail={hidden ? t('hidden') : heading}
      icon={hidden ? <EyeOff /> : KINDS[type].icon}
      names={[name]}
      startsOpen={isNew}
      actions={
        <>
          {mover(at - 1, 'up')}
          {mover(at + 1, 'down')}
        </>
      }
    >
      <SectionFields name={name} type={type} />
      <FormField kind="switch" name={`${name}.hidden`} label={t('hide')} />
      <Button variant="ghost" onClick={onRemove} className="self-end">
        <Trash2 />
        {t('remove_section')}
      </Button>
    </Panel>
  )
}

/** The home page. `onOpen` gets a section's place among those that are shown. */
export function SectionList({ onOpen }: { onOpen(place: number): void }) {
  const [t, { categories }] = [useTranslations('cms.theme'), useEditor()]
  const { fields, append, move, remove } = useFieldArray<Theme, 'sections'>({ name: 'sections' })
  const sections = useWatch<Theme, 'sections'>({ name: 'sections' })
  const hasAdded = useRef(false)
  const add = (section: Section) => {
    hasAdded.current = true
    append(sectionValues(section))
  }
  const addButton = (
    <Button disabled={fields.length >= MAX_SECTIONS} className="border-dashed">
      <Plus />
      {t('add_section')}
    </Button>
  )
  return (
    <>
      <ol className="flex flex-col gap-2">
        {fields.map(({ id, type }, at) => (
          <li key={id}>
            <SectionPanel
              {...{ at, type }}
              count={fields.length}
              isNew={hasAdded.current && at === fields.length - 1}
              onOpen={() => onOpen(sections.slice(0, at).filter(({ hidden }) => !hidden).length)}
              onMove={(to) => move(at, to)}
              onRemove={() => remove(at)}
            />
          </li>
        ))}
      </ol>
      <Menu trigger={addButton}>
        {Object.values(KINDS)
          .filter(({ needsCatalog }) => categories || !needsCatalog)
          .map(({ icon, blank }) => (
            <MenuItem key={blank.type} onSelect={() => add(blank)}>
              {icon}
              {t(`sections.${blank.type}`)}
            </MenuItem>
          ))}
      </Menu>
    </>
  )
}
