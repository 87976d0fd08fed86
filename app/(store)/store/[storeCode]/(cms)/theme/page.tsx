import { getThemeDraft, listThemeChoices } from '@/lib/modules/cms/api/store-theme'
import { ThemeEditor } from '@/lib/modules/cms/components/theme-editor/theme-editor'
import { titled } from '@/lib/next/page-text'
import { read, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('cms.theme.title')

export default async function ThemePage() {
  const [{ ctx }, draft, choices] = await Promise.all([
    signedInStore(),
    read(getThemeDraft, {}),
    read(listThemeChoices, {}),
  ])
  const { code, storefrontLanguages, defaultLanguage } = ctx.store
  return (
    <ThemeEditor
      initial={draft}
      choices={choices}
      storeCode={code}
      languages={storefrontLanguages}
      defaultLanguage={defaultLanguage}
    />
  )
}
