import { extractText } from 'unpdf'

/** What a reader finds in a PDF, page by page, with all white space as single spaces. */
export async function pdfPages(bytes) {
  return (await extractText(new Uint8Array(bytes))).text.map((page) => page.replace(/\s+/g, ' '))
}
