import { Check, Lock, Menu, Search, ShoppingBag } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { Art, Euros, PANEL, QUIET, Sketch } from './sketch'

export const GOODS = [
  ['vase', 68],
  ['mug', 24],
  ['teapot', 85],
  ['jug', 46],
] as const

const SHOP = 'Atelier Terre'

export function BrowserSketch({ hasGoods, className }: { hasGoods: boolean; className: string }) {
  const t = useTranslations('cms.platform.sketch')
  return (
    <Sketch label={t('shop_label')} ems={64} className={className}>
      <div className="overflow-hidden rounded-t-[1em] bg-[#faf7f2] shadow-[0_0_0_0.5em_#ffffff1f]">
        <div className="grid grid-cols-3 items-center bg-[#ebe7e0] px-[1.1em] py-[0.6em]">
          <div className="flex gap-[0.45em] *:size-[0.65em] *:rounded-full *:bg-black/15">
            <i />
            <i />
            <i />
          </div>
          <div className="flex items-center justify-center gap-[0.5em] rounded-full bg-white py-[0.4em] text-[0.75em] text-[#62626d]">
            <Lock className="size-[0.9em]" />
            atelier-terre.example
          </div>
        </div>
        <div className="px-[3em] pb-[2.5em]">
          <div className="flex items-center gap-[1.6em] py-[1.3em]">
            <span className="mr-[0.6em] font-display text-[1.35em]">{SHOP}</span>
            <span className="text-[0.8em]">{t('about')}</span>
            <span className="mr-auto text-[0.8em]">{t('contact')}</span>
            {hasGoods && <Search className="size-[1.1em]" />}
            {hasGoods && <ShoppingBag className="size-[1.1em]" />}
          </div>
          <div className="grid grid-cols-[5fr_6fr] items-center gap-[2.5em]">
            <div>
              <p className="font-display text-[2.9em] leading-[1.05] font-[380] tracking-tight">
                {t('pottery')}
              </p>
              <p className="mt-[1.6em] w-fit rounded-[0.6em] bg-[#9a4526] px-[1.6em] py-[0.9em] text-[0.85em] font-medium text-white">
                {t('discover')}
              </p>
            </div>
            <Art name="pottery" eager className="aspect-16/10 rounded-[1em]" />
          </div>
          {hasGoods && (
            <div className="mt-[1.6em] grid grid-cols-4 gap-[1.2em]">
              {GOODS.map(([name, price]) => (
                <div key={name}>
                  <Art name={name} eager className="aspect-6/5 rounded-[0.8em]" />
                  <p className="mt-[0.8em] flex justify-between text-[0.8em]">
                    <span className="font-medium">{t(`goods.${name}`)}</span>
                    <Euros>{price}</Euros>
                  </p>
                </div>
              ))}
            </div>
          )}
        </div>
      </div>
    </Sketch>
  )
}

export function PhoneSketch({ className }: { className: string }) {
  const t = useTranslations('cms.platform.sketch')
  return (
    <Sketch ems={17} className={className}>
      <div className="rounded-[2.4em] border-[0.45em] border-[#111114] bg-[#faf7f2] px-[0.9em] pb-[1.4em] shadow-[0_0_0_1px_#ffffff33,0_2em_4em_#00000066]">
        <div className="mx-auto mt-[0.5em] h-[1.1em] w-[4.5em] rounded-full bg-[#111114]" />
        <div className="flex items-center justify-between py-[1em]">
          <Menu className="size-[1.1em]" />
          <span className="font-display text-[1.1em]">{SHOP}</span>
          <ShoppingBag className="size-[1.1em]" />
        </div>
        <Art name="mug" eager className="aspect-square rounded-[0.9em]" />
        <p className="mt-[0.6em] font-display text-[1.5em]">{t('goods.mug')}</p>
        <p className="mt-[0.4em] text-[0.95em]">
          <Euros>{24}</Euros> <span className="text-[0.75em] text-[#6b6055]">{t('with_vat')}</span>
        </p>
        <div className="my-[1.1em] flex gap-[0.7em] *:size-[1.5em] *:rounded-full">
          <i className="bg-[#3d5467] outline-[0.12em] outline-offset-[0.18em] outline-[#3d5467]" />
          <i className="bg-[#8b9a7b]" />
          <i className="bg-[#b4562f]" />
        </div>
        <p className="rounded-[0.7em] bg-[#9a4526] py-[1em] text-center text-[0.85em] font-medium text-white">
          {t('add_to_cart')}
        </p>
      </div>
    </Sketch>
  )
}

export function NewOrderSketch({ className }: { className: string }) {
  const t = useTranslations('cms.platform.sketch')
  return (
    <Sketch ems={18} className={className}>
      <div className={`${PANEL} flex items-center gap-[0.8em] p-[0.9em]`}>
        <span className="grid size-[2.6em] shrink-0 place-items-center rounded-full bg-[#11693f] text-white">
          <Check className="size-[1.3em]" />
        </span>
        <div>
          <p className="font-semibold">{t('new_order')}</p>
          <p className={`mt-[0.3em] text-[0.85em] ${QUIET}`}>
            2 × {t('goods.mug')} · <Euros>{48}</Euros>
          </p>
        </div>
      </div>
    </Sketch>
  )
}

const FRAME =
  'flex aspect-4/5 flex-col overflow-hidden rounded-[1.1em] shadow-[0_0_0_1px_#8883,0_1.5em_3em_-1.5em_#00000059]'

const BUTTON = 'w-fit px-[1.5em] py-[0.85em] text-[0.8em] font-medium'

/** One example shop in each of three looks. */
export function LookSketch({ look }: { look: 'warm' | 'dark' | 'bold' }) {
  const t = useTranslations('cms.platform.sketch')
  return (
    <Sketch ems={24}>
      {look === 'warm' && (
        <div className={`${FRAME} bg-[#faf7f2] p-[1.5em]`}>
          <p className="font-display text-[1.1em]">{SHOP}</p>
          <p className="mt-[0.8em] mb-[0.5em] font-display text-[2.1em] leading-[1.05] font-[380] tracking-tight">
            {t('pottery')}
          </p>
          <p className={`${BUTTON} mb-[1.7em] rounded-[0.7em] bg-[#9a4526] text-white`}>{t('discover')}</p>
          <Art name="pottery" className="min-h-0 flex-1 rounded-[0.9em]" />
        </div>
      )}
      {look === 'dark' && (
        <div className={`${FRAME} items-center bg-[#121614] pt-[1.7em] text-center text-[#f1ece0]`}>
          <p className="font-display text-[0.9em] tracking-[0.25em] uppercase">Caves Mosella</p>
          <p className="mt-[1em] mb-[0.55em] px-[1em] font-display text-[2.1em] leading-[1.05] font-light">
            {t('wine')}
          </p>
          <p className={`${BUTTON} bg-[#d9b978] text-[#1b1608]`}>{t('discover')}</p>
          <Art name="wine" className="mt-[0.5em] min-h-0 flex-1 bg-transparent! mask-t-from-85%" />
        </div>
      )}
      {look === 'bold' && (
        <div className={`${FRAME} bg-white`}>
          <p className="border-b border-black px-[1.5em] py-[1.3em] font-extrabold uppercase">Studio Nord</p>
          <Art name="prints" className="min-h-0 flex-1" />
          <div className="p-[1.5em]">
            <p className="mb-[0.5em] text-[2.3em] leading-none font-extrabold tracking-tighter">
              {t('prints')}
            </p>
            <p className={`${BUTTON} bg-[#1c34e0] text-white`}>{t('discover')}</p>
          </div>
        </div>
      )}
    </Sketch>
  )
}
