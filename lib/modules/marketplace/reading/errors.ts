import { defineError } from '@/lib/kernel/errors'
import { MAX_COLUMNS } from '@/lib/tables/table'
import { UnreadableFile } from '@/lib/tables/unreadable-file'

export const fileEmpty = defineError('IMPORT_FILE_EMPTY', 400)
export const fileOfOtherType = defineError<{ type: string }>('IMPORT_FILE_TYPE', 400)
export const fileOfOtherKind = defineError<{ found: string; wanted: string }>(
  'IMPORT_FILE_OF_OTHER_KIND',
  400,
)
export const fileTooLarge = defineError<{ limit: number }>('IMPORT_FILE_TOO_LARGE', 413)
export const tooManyRows = defineError<{ maximum: number }>('IMPORT_TOO_MANY_ROWS', 413)
export const tooManyColumns = defineError<{ maximum: number }>('IMPORT_TOO_MANY_COLUMNS', 400)
export const rowTooLong = defineError<{ line: number }>('IMPORT_ROW_TOO_LONG', 400)
export const workbookDamaged = defineError('IMPORT_WORKBOOK_DAMAGED', 400)
export const xmlMalformed = defineError<{ line: number }>('IMPORT_XML_MALFORMED', 400)
export const xmlTruncated = defineError<{ line: number }>('IMPORT_XML_TRUNCATED', 400)
export const xmlHasEntities = defineError('IMPORT_XML_ENTITIES', 400)
export const unknownField = defineError<{ column: string; field: string }>('IMPORT_UNKNOWN_FIELD', 400)
export const mappingNeeded = defineError<{ fields: string; columns: string }>('IMPORT_MAPPING_NEEDED', 400)
export const decimalMarkNeeded = defineError<{ column: string; line: number; value: string }>(
  'IMPORT_DECIMAL_MARK_NEEDED',
  400,
)

/** Words a refusal of the table reader for the merchant; any other failure stays as it is. */
export function explainFailure(error: unknown, limitMb: number): unknown {
  if (!(error instanceof UnreadableFile)) return error
  const { refusal } = error
  switch (refusal.reason) {
    case 'empty':
      return fileEmpty()
    case 'foreign':
      return fileOfOtherType({ type: refusal.type })
    case 'too_large':
      return fileTooLarge({ limit: limitMb })
    case 'too_many_columns':
      return tooManyColumns({ maximum: MAX_COLUMNS })
    case 'row_too_long':
      return rowTooLong({ line: refusal.line })
    case 'damaged_workbook':
      return workbookDamaged()
    case 'malformed_xml':
      return xmlMalformed({ line: refusal.line })
    case 'truncated_xml':
      return xmlTruncated({ line: refusal.line })
    case 'entities':
      return xmlHasEntities()
  }
}
