import { ExternalLink, Monitor, Smartphone } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type RefObject, useEffect, useRef, useState } from 'react'
import { useWatch } from 'react-hook-form'
import { Button, buttonClasses } from '@/components/ui/button'
import { CARD } from '@/components/ui/card'
import type { Theme } from '../../theme/shapes'
import { themeAttributes } from '../../theme/theme-style'
import { DRAFT_SAVED } from '../preview-notice'

const SCREENS = { desktop: { width: 1280, Icon: Monitor }, phone: { width: 375, Icon: Smartphone } }

interface PreviewProps {
  frame: RefObject<HTMLIFrameElement | null>
  address: string
  /** Of the saved draft. */
  version: number
}

/** The real shop, on the dashboard's own origin. Colours and fonts follow at once; the rest, once it is saved. */
export function Preview({ frame, address, version }: PreviewProps) {
  const t = useTranslations('cms.theme')
  const [preset, colors, fonts] = useWatch<Theme, ['preset', 'colors', 'fonts']>({
    name: ['preset', 'colors', 'fonts'],
  })
  const [chosen, setChosen] = useState<keyof typeof SCREENS>()
  const [room, setRoom] = useState(0)
  const stage = useRef<HTMLDivElement>(null)
  const shown = useRef(version)
  const screen = chosen ?? (room < 480 ? 'phone' : 'desktop')
  const { width } = SCREENS[screen]
  const scale = Math.min(1, room / width)

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0))
    if (stage.current) observer.observe(stage.current)
    return () => observer.disconnect()
  }, [])

  useEffect(() => {
    const root = frame.current?.contentDocument?.documentElement
    const { style, ...attributes } = themeAttributes({ preset, colors, fonts })
    // Not before its script has started, which would find other attributes than it rendered.
    if (!root?.dataset.previewing) return
    for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value)
    for (const [name, value] of Object.entries(style)) root.style.setProperty(name, value)
  }, [frame, preset, colors, fonts])

  useEffect(() => {
    if (shown.current === version || !frame.current) return
    shown.current = version
    const page = frame.current.contentDocument
    if (page?.documentElement?.dataset.previewing)
      page.dispatchEvent(new Event(DRAFT_SAVED, { bubbles: true }))
    else frame.current.src = address
  }, [frame, version, address])

  return (
    <section aria-label={t('preview')} className={`${CARD} flex h-full flex-col overflow-hidden`}>
      <div className="flex items-center gap-1 border-b p-1.5">
        {(['desktop', 'phone'] as const).map((name) => {
          const { Icon } = SCREENS[name]
          return (
            <Button
              key={name}
              size="small"
              variant="ghost"
              aria-pressed={screen === name}
              onClick={() => setChosen(name)}
              className="aria-pressed:bg-sunken aria-pressed:text-ink"
            >
              <Icon />
              {t(`screens.${name}`)}
            </Button>
          )
        })}
        <a
          href={address}
          target="_blank"
          rel="noreferrer"
          className={buttonClasses({ size: 'small', variant: 'ghost', className: 'ml-auto' })}
        >
          <span className="max-sm:sr-only">{t('open_preview')}</span>
          <ExternalLink />
        </a>
      </div>
      <div ref={stage} className="relative flex-1 overflow-hidden bg-sunken">
        <iframe
          ref={frame}
          src={address}
          title={t('preview')}
          style={{ width, height: `${100 / (scale || 1)}%`, scale, left: Math.max(0, (room - width) / 2) }}
          className="absolute top-0 origin-top-left bg-surface shadow-lg"
        />
      </div>
    </section>
  )
}
