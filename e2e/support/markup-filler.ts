import { apiOf } from './fixtures'

/** It leaves an attribute and a script, opens an element, and has an entity and a brace. Short enough for a postcode. */
export const MARKUP = '"></script><q>&lt;{'

/** Strings in a format of their own, which refuse markup, and secrets, which are never shown. */
const NOT_FREE =
  /password|token|totp|challenge|return_to|username|session_id|access_key|(^|_)code$(?<!postal_code)|_at$|_url|^(keys|slug|gtin|link|social_links|website|domain|time_zone|countr(y|ies)|currency|permissions|iban|bic|vat_number|payment_method)$/

const variantsOf = (schema) => (schema.anyOf ?? schema.oneOf)?.flatMap(variantsOf) ?? [schema]

const isText = ({ type, format, pattern, enum: choices, const: fixed }) =>
  [type].flat().includes('string') && !format && !pattern && !choices && fixed === undefined

/** `given`, with markup in each text that it leaves out. Lists of objects get only the entries that it has. */
function filled(schema, given, name = '') {
  if (given !== undefined && (typeof given !== 'object' || given === null)) return given
  if (NOT_FREE.test(name)) return given
  const fits = ({ properties = {} }) =>
    Object.entries(given ?? {}).every(([key, value]) => (properties[key]?.const ?? value) === value)
  const shape = variantsOf(schema).find(fits)
  if (isText(shape)) return MARKUP
  if (shape.items) return isText(shape.items) ? [MARKUP] : given?.map((item) => filled(shape.items, item))
  const each = shape.additionalProperties
  const properties =
    shape.properties ?? (shape.propertyNames?.enum?.includes('de') ? { en: each, de: each } : {})
  const entries = Object.entries(properties).map(([key, inner]) => [key, filled(inner, given?.[key], key)])
  const all = { ...given, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) }
  return Object.keys(all).length > 0 ? all : given
}

/** Calls routes with markup in every text that the API's own description lists, and knows which routes are left. */
export async function markupFiller({ port }) {
  const { paths } = await (await fetch(`http://127.0.0.1:${port}/openapi.json`)).json()
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { requestBody }]) => {
      const schema = requestBody?.content['application/json']?.schema
      const [, surface, below] = /^\/api\/v1\/(merchant|store|storefront)(\/.*)/.exec(path) ?? []
      const pattern = new RegExp(`^${below?.replace(/\{\w+\}/g, '\\d+')}$`)
      return surface && schema ? [{ surface, method, below, pattern, schema }] : []
    }),
  )
  const used = new Set()

  const as = async (surface, headers, ...credentials) => {
    const anonymous = apiOf(port, surface, headers)
    const api = credentials.length > 0 ? await anonymous.signIn(...credentials) : anonymous
    const send =
      (method) =>
      (path, given = {}) => {
        const route = routes.find(
          (each) => each.surface === surface && each.method === method && each.pattern.test(path),
        )
        used.add(route)
        return api[method](path, filled(route.schema, given))
      }
    return { ...api, post: send('post'), put: send('put'), plain: api }
  }
  const unused = () =>
    routes
      .filter((route) => !used.has(route) && JSON.stringify(filled(route.schema, {})) !== '{}')
      .map(({ surface, method, below }) => `${method} /${surface}${below}`)
  return { as, unused }
}
