import { createContext, use } from 'react'
import { useWatch } from 'react-hook-form'
import type { Language } from '@/lib/i18n/languages'
import type { ImageView } from '../../images'
import type { ThemeChoices } from '../../theme/shapes'
import { shownText } from '../../theme/shown-text'

interface Editor extends ThemeChoices {
  /** The language whose texts are being edited. */
  language: Language
  defaultLanguage: Language
  images: ImageView[]
  addImage(image: ImageView): void
}

export const EditorContext = createContext<Editor | null>(null)

export function useEditor(): Editor {
  const editor = use(EditorContext)
  if (!editor) throw new Error('useEditor needs the theme editor around it')
  return editor
}

/** What shoppers read of a field's texts in the language being edited. */
export function useShownText(name: string): string | undefined {
  const { language, defaultLanguage } = useEditor()
  return shownText(useWatch({ name }), { language, store: { defaultLanguage } })
}
