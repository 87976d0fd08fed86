/** Without its undefined fields, so that spreading a draft over stored values leaves those alone. */
export function defined<Draft extends object>(draft: Draft): Draft {
  const kept: Partial<Draft> = {}
  for (const key in draft) if (draft[key] !== undefined) kept[key] = draft[key]
  return kept as Draft
}
