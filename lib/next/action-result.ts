export interface Failure {
  error_code: string
  message: string
  details: Record<string, unknown>
  /** Messages by dotted field name. */
  fields: Record<string, string>
}

export type ActionResult<Data> = { ok: true; data: Data } | { ok: false; error: Failure }

/** What a plain form gets back. `values` refills it when the page is rendered again without JavaScript. */
export interface FormState<Data = unknown> {
  data?: Data
  error?: Failure
  values?: Record<string, string>
  /** Where the browser goes next. */
  redirectTo?: string
}

export type FormAction<Data = unknown> = (
  previous: FormState<Data>,
  form: FormData,
) => Promise<FormState<Data>>
