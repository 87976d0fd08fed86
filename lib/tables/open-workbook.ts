import { type FoundHeader, findHeader, firstRows, rowsBelow } from './find-header'
import { Shelf } from './shelf'
import type { Batches, KnowsColumn, Table } from './table'
import { UnreadableFile } from './unreadable-file'
import { type Archive, asWorkbookFailure, damagedWorkbook, openArchive } from './workbook-archive'
import { sheetRows, shelveStrings, workbookParts } from './workbook-parts'

const SHEETS_SEARCHED = 20

function refuseOtherArchives(archive: Archive) {
  if (archive.has('xl/workbook.xml')) return
  if (archive.has('xl/workbook.bin')) throw new UnreadableFile({ reason: 'foreign', type: 'xls' })
  if (archive.has('xl/_rels/workbook.xml.rels')) throw damagedWorkbook()
  const isOtherSpreadsheet = archive.has('content.xml') || archive.has('Index/Document.iwa')
  throw new UnreadableFile({ reason: 'foreign', type: isOtherSpreadsheet ? 'ods' : 'archive' })
}

/** The first sheet with columns that the caller knows, as instructions often come first; or else the first. */
async function chooseSheet(archive: Archive, strings: Shelf, knows: KnowsColumn) {
  refuseOtherArchives(archive)
  const parts = await workbookParts(archive)
  if (parts.strings) await shelveStrings(archive.text(parts.strings), strings)
  const filled: (FoundHeader & { name: string; part: string })[] = []
  for (const sheet of parts.sheets.slice(0, SHEETS_SEARCHED)) {
    const header = findHeader(await firstRows(sheetRows(archive.text(sheet.part), strings)), knows)
    if (header) filled.push({ ...sheet, ...header })
  }
  const sheet = filled.find(({ known }) => known >= 2) ?? filled[0]
  if (!sheet) throw new UnreadableFile({ reason: 'empty' })
  const otherSheets = filled.filter((other) => other !== sheet).map(({ name }) => name)
  return { sheet, otherSheets, stringsPart: parts.strings }
}

export async function openWorkbook(path: string, limitBytes: number, knows: KnowsColumn): Promise<Table> {
  const shelf = new Shelf()
  let first: Archive | undefined
  try {
    first = await openArchive(path, limitBytes)
    const { sheet, otherSheets, stringsPart } = await chooseSheet(first, shelf, knows)
    // A table holds no open file between passes, so texts that did not fit in memory are unpacked again.
    const kept = shelf.hasSpilled ? undefined : shelf
    async function* allRows(): Batches {
      const strings = kept ?? new Shelf()
      let archive: Archive | undefined
      try {
        archive = await openArchive(path, limitBytes)
        if (!kept && stringsPart) await shelveStrings(archive.text(stringsPart), strings)
        yield* sheetRows(archive.text(sheet.part), strings)
      } catch (error) {
        throw asWorkbookFailure(error)
      } finally {
        strings.close()
        archive?.close()
      }
    }
    const rows = () => rowsBelow(sheet.row, allRows())
    return { container: 'workbook', encoding: null, header: sheet.row.cells, otherSheets, rows }
  } catch (error) {
    throw asWorkbookFailure(error)
  } finally {
    shelf.close()
    first?.close()
  }
}
