import { buffer } from 'node:stream/consumers'
import type { Language } from '@/lib/i18n/languages'
import type { Download } from '@/lib/operations/download'
import { layOut } from './letter-layout'

/** A business paper on A4, such as an invoice or a packing slip. */
export interface Letter {
  language: Language
  date: Date
  title: string
  number: string
  brand: string
  /** Side by side, below the title. */
  parties: { label: string; lines: string }[]
  facts: [label: string, value: string][]
  /** The first column takes the width that the others leave. */
  columns: { header: string; width?: number }[]
  rows: { cells: string[]; detail?: string }[]
  totals: { label: string; value: string; isStrong?: boolean }[]
  notes: string[]
  footer: string
}

/** DejaVu has the Latin, Greek, Cyrillic, Armenian and Georgian scripts. Bundlers must leave the lookup alone. */
const fontFile = (name: string) =>
  process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)

export async function letterPdf(letter: Letter): Promise<Download> {
  const { default: Pdf } = await import('pdfkit')
  const pdf = new Pdf({
    size: 'A4',
    margin: 0,
    bufferPages: true,
    // None to begin with: a font that is known by two names is parsed anew at every use.
    font: '',
    lang: letter.language,
    info: { Title: `${letter.title} ${letter.number}`, Author: letter.brand, CreationDate: letter.date },
  })
  pdf.registerFont('plain', fontFile('DejaVuSansCondensed'))
  pdf.registerFont('bold', fontFile('DejaVuSansCondensed-Bold'))
  layOut(pdf, letter)
  pdf.end()
  return { name: `${letter.number}.pdf`, type: 'application/pdf', content: new Uint8Array(await buffer(pdf)) }
}
