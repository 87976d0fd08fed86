export interface Messages {
  [key: string]: string | Messages
}

/** Puts each module's messages under its code, except `errors` and `validation`, which all modules share. */
export function mergeMessages(framework: Messages, modules: Record<string, Messages>): Messages {
  const shared = (key: string): Messages =>
    Object.assign({}, framework[key], ...Object.values(modules).map((messages) => messages[key]))
  const own = Object.entries(modules).map(([code, { errors, validation, ...rest }]) => [code, rest])
  return {
    ...framework,
    ...Object.fromEntries(own),
    errors: shared('errors'),
    validation: shared('validation'),
  }
}

/** What a storefront page sends to the browser: the `shop` messages, and no dashboard text. */
export function shopMessages(messages: Messages): Messages {
  const ofModules = Object.entries(messages).flatMap(([code, own]) =>
    typeof own === 'object' && own.shop ? [[code, { shop: own.shop }]] : [],
  )
  return { ...Object.fromEntries(ofModules), shop: messages.shop, common: messages.common }
}
