import de from 'flag-icons/flags/4x3/de.svg'
import fr from 'flag-icons/flags/4x3/fr.svg'
import en from 'flag-icons/flags/4x3/gb.svg'
import lb from 'flag-icons/flags/4x3/lu.svg'
import type { Language } from '@/lib/i18n/languages'

const FLAGS = { en, fr, de, lb }

export function Flag({ language }: { language: Language }) {
  return (
    <img
      src={FLAGS[language].src}
      alt=""
      width={16}
      height={12}
      loading="lazy"
      className="rounded-[2px] ring-1 ring-ink/10"
    />
  )
}
