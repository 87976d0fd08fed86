export type ForeignType = 'pdf' | 'picture' | 'xls' | 'ods' | 'html' | 'json' | 'archive' | 'xml' | 'binary'

export type Refusal =
  | { reason: 'empty' | 'damaged_workbook' | 'entities' | 'too_large' | 'too_many_columns' }
  | { reason: 'foreign'; type: ForeignType }
  | { reason: 'malformed_xml' | 'truncated_xml' | 'row_too_long'; line: number }

/** Nothing in the file can be trusted. The caller words it for its users. */
export class UnreadableFile extends Error {
  override name = 'UnreadableFile'

  constructor(readonly refusal: Refusal) {
    super(refusal.reason)
  }
}
