export interface Messages {
  [key: string]: string | Messages
}

function joined(parts: (string | Messages)[]): Messages {
  const all: Messages = {}
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    all[key] = typeof value === 'string' ? value : joined([all[key] ?? {}, value])
  }
  return all
}

/** Puts each module's messages under its code, except `errors`, `validation` and `audit`, which all modules share. */
export function mergeMessages(framework: Messages, modules: Record<string, Messages>): Messages {
  const shared = (key: string) => joined([framework, ...Object.values(modules)].map((own) => own[key] ?? {}))
  const own = Object.entries(modules).map(([code, { errors, validation, audit, ...rest }]) => [code, rest])
  return {
    ...framework,
    ...Object.fromEntries(own),
    errors: shared('errors'),
    validation: shared('validation'),
    audit: shared('audit'),
  }
}

/** What a storefront page sends to the browser: the `shop` messages, and no dashboard text. */
export function shopMessages(messages: Messages): Messages {
  const ofModules = Object.entries(messages).flatMap(([code, own]) =>
    typeof own === 'object' && own.shop ? [[code, { shop: own.shop }]] : [],
  )
  return { ...Object.fromEntries(ofModules), shop: messages.shop, common: messages.common }
}
