import { toJpeg } from '@/lib/demo-art/canvas'
import { LANGUAGES, type Language } from '@/lib/i18n/languages'
import { slugify } from '@/lib/i18n/slugs'
import type { StoreContext } from '@/lib/kernel/context'
import { inFourLanguages } from '@/lib/kernel/demo'
import { addImage } from '@/lib/modules/cms'
import { PICTURE } from './range'

const CLOSE_UP = 'close up|en gros plan|aus der Nähe|vun no'

const closeUp = (svg: string) =>
  svg.replace('<svg ', `<svg viewBox="300 430 ${PICTURE.width / 2} ${PICTURE.height / 2}" `)

interface Shoot {
  title: Record<Language, string>
  scene: string
  svg: string
  withCloseUp: boolean
}

/** Answers the pictures' ids, the primary one first. */
export async function addPictures(ctx: StoreContext, { title, scene, svg, withCloseUp }: Shoot) {
  const name = slugify(title.en)
  const views = [
    { fileName: `${name}.jpg`, shows: inFourLanguages(scene), svg },
    { fileName: `${name}-close-up.jpg`, shows: inFourLanguages(CLOSE_UP), svg: closeUp(svg) },
  ]
  const ids: number[] = []
  for (const { fileName, shows, svg } of views.slice(0, withCloseUp ? 2 : 1)) {
    const alt = Object.fromEntries(LANGUAGES.map((code) => [code, `${title[code]} – ${shows[code]}`]))
    const picture = { bytes: await toJpeg(svg), fileName, kind: 'product' as const, alt }
    ids.push((await addImage(ctx, picture)).id)
  }
  return ids
}
