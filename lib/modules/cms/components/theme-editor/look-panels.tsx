import { BadgeCheck, LayoutTemplate, Megaphone, Palette, Share2, Type } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useWatch } from 'react-hook-form'
import { FormField } from '@/components/shell/form/form-field'
import { useFormats } from '@/components/ui/formatted'
import { Notice } from '@/components/ui/notice'
import { READABLE } from '@/lib/colors/contrast'
import { FONT_CODES, FONTS, LOOKS, NETWORK_CODES, SOCIAL_NETWORKS } from '../../theme/presets'
import type { Theme } from '../../theme/shapes'
import { poorContrasts } from '../../theme/theme-style'
import { PresetField } from '../preset-field'
import { LinkField, Panel, TextField } from './fields'
import { PictureField } from './picture-field'

/** What holds for every page of the shop. */
export function LookPanels() {
  const [t, formats] = [useTranslations('cms.theme'), useFormats()]
  const [preset, colors] = useWatch<Theme, ['preset', 'colors']>({ name: ['preset', 'colors'] })
  const own = LOOKS[preset]
  const warnings = poorContrasts({ preset, colors })
  return (
    <>
      <Panel title={t('preset')} detail={t(`${preset}.name`)} icon={<LayoutTemplate />} names={['preset']}>
        <PresetField />
      </Panel>
      <Panel
        title={t('colors.title')}
        detail={warnings.length > 0 ? t('colors.poor') : undefined}
        icon={<Palette />}
        names={['colors']}
      >
        {(['background', 'text', 'accent'] as const).map((color) => (
          <FormField
            key={color}
            kind="color"
            name={`colors.${color}`}
            label={t(`colors.${color}`)}
            fallback={own.colors[color]}
          />
        ))}
        {warnings.map(({ color, ratio }) => (
          <Notice key={color} tone="warning">
            {t(`colors.poor_${color}`, { ratio: formats.number(ratio), needed: formats.number(READABLE) })}
          </Notice>
        ))}
        <p className="text-[0.8125rem] text-muted">{t('colors.hint')}</p>
      </Panel>
      <Panel title={t('fonts.title')} icon={<Type />} names={['fonts']}>
        {(['heading', 'body'] as const).map((use) => (
          <FormField
            key={use}
            kind="select"
            name={`fonts.${use}`}
            label={t(`fonts.${use}`)}
            options={[
              { value: '', label: t('fonts.own', { name: FONTS[own.fonts[use]].name }) },
              ...FONT_CODES.map((value) => ({ value, label: FONTS[value].name })),
            ]}
          />
        ))}
      </Panel>
      <Panel title={t('brand')} icon={<BadgeCheck />} names={['logo_id', 'favicon_id', 'tagline']}>
        <PictureField name="logo_id" label={t('logo')} hint={t('logo_hint')} />
        <PictureField name="favicon_id" label={t('favicon')} hint={t('favicon_hint')} />
        <TextField name="tagline" label={t('tagline')} hint={t('tagline_hint')} long />
      </Panel>
      <Panel title={t('announcement')} icon={<Megaphone />} names={['announcement']}>
        <TextField name="announcement.text" label={t('fields.text')} hint={t('announcement_hint')} />
        <LinkField name="announcement.link" label={t('fields.link')} none={t('no_link')} />
      </Panel>
      <Panel title={t('social')} icon={<Share2 />} names={['social_links']}>
        {NETWORK_CODES.map((code) => (
          <FormField
            key={code}
            kind="url"
            name={`social_links.${code}`}
            label={SOCIAL_NETWORKS[code]}
            placeholder="https://"
          />
        ))}
      </Panel>
    </>
  )
}
