import { Banknote, Check, CreditCard, Globe, Landmark } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Flag } from '@/components/ui/flag'
import { LANGUAGES } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import type { Claim } from '../../site/claims'
import { Art, Euros, GOOD, PANEL, QUIET, Sketch, WAITING } from './sketch'

const ROW = 'flex items-center gap-[0.7em] py-[0.65em]'

const Rows = ({ children }: { children: ReactNode }) => (
  <div className={`${PANEL} divide-y divide-black/8 px-[1em] py-[0.2em]`}>{children}</div>
)

const useSketchText = () => useTranslations('cms.platform.sketch')

function Languages() {
  return (
    <div className="flex flex-col gap-[0.45em]">
      {LANGUAGES.map((language) => (
        <p
          key={language}
          className={`${PANEL} flex w-fit items-center gap-[0.6em] px-[1em] py-[0.55em] font-medium even:self-end`}
        >
          <Flag language={language} />
          {translate(language, 'cms.platform.sketch.welcome')}
        </p>
      ))}
    </div>
  )
}

function Payments({ takesCards }: { takesCards: boolean }) {
  const t = useSketchText()
  const methods = [
    ['card', CreditCard],
    ['transfer', Landmark],
    ['cash', Banknote],
  ] as const
  return (
    <Rows>
      {methods.slice(takesCards ? 0 : 1).map(([name, Icon], index) => (
        <p key={name} className={`${ROW} py-[1em]! font-medium`}>
          <i
            className={`size-[1.1em] rounded-full ${index ? 'border border-black/30' : 'border-[0.35em] border-(--brand)'}`}
          />
          {t(name)}
          <Icon className={`ml-auto size-[1.3em] ${QUIET}`} />
        </p>
      ))}
    </Rows>
  )
}

function Invoice() {
  const t = useSketchText()
  const line = (label: string, amount: number, look: string) => (
    <p className={`flex justify-between py-[0.3em] tabular-nums ${look}`}>
      <span>{label}</span>
      <Euros>{amount}</Euros>
    </p>
  )
  return (
    <div className={`${PANEL} p-[1.1em]`}>
      <p className="mb-[0.5em] flex items-center justify-between font-semibold">
        {t('invoice')}
        <span className={`${GOOD} text-[0.8em]`}>{t('paid')}</span>
      </p>
      {line(t('net'), 100, QUIET)}
      {line(t('vat'), 17, QUIET)}
      {line(t('total'), 117, 'mt-[0.3em] border-t border-black/10 pt-[0.6em] font-semibold')}
    </div>
  )
}

function Stock() {
  const t = useSketchText()
  return (
    <Rows>
      {(
        [
          ['mug', 32],
          ['vase', 12],
          ['teapot', 2],
        ] as const
      ).map(([name, count]) => (
        <p key={name} className={`${ROW} py-[0.5em]! font-medium`}>
          <Art name={name} className="size-[2.2em]! rounded-[0.4em]" />
          {t(`goods.${name}`)}
          <span className={`ml-auto text-[0.8em] ${count > 2 ? GOOD : WAITING}`}>
            {t('in_stock', { count })}
          </span>
        </p>
      ))}
    </Rows>
  )
}

function Domain() {
  const t = useSketchText()
  return (
    <div className="flex flex-col items-center gap-[0.9em]">
      <p
        className={`${PANEL} flex w-full items-center gap-[0.6em] rounded-full! px-[1.2em] py-[1em] text-[1.1em] font-medium`}
      >
        <Globe className="size-[1.2em] text-(--brand)" />
        atelier-terre.example
      </p>
      <p className={`${GOOD} flex items-center gap-[0.3em] text-[0.9em]`}>
        <Check className="size-[1em]" />
        {t('verified')}
      </p>
    </div>
  )
}

function Team() {
  const t = useSketchText()
  const people = [
    ['Claire', 'owner', '#9a4526'],
    ['Sam', 'packing', '#3d5467'],
    ['Noor', 'marketing', '#55683f'],
  ] as const
  return (
    <Rows>
      {people.map(([name, role, colour]) => (
        <p key={name} className={`${ROW} py-[0.55em]! font-medium`}>
          <span
            style={{ background: colour }}
            className="grid size-[2.1em] place-items-center rounded-full text-white"
          >
            {name[0]}
          </span>
          {name}
          <span className={`ml-auto text-[0.85em] font-normal ${QUIET}`}>{t(role)}</span>
        </p>
      ))}
    </Rows>
  )
}

const SKETCHES = {
  languages: Languages,
  payments: Payments,
  vat: Invoice,
  stock: Stock,
  domain: Domain,
  team: Team,
}

export function CardSketch({ name, takesCards }: { name: Claim<'cards'>; takesCards: boolean }) {
  const Drawing = SKETCHES[name]
  return (
    <Sketch ems={19} className="w-full max-w-70">
      <Drawing takesCards={takesCards} />
    </Sketch>
  )
}
