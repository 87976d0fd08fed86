// What the home page may say. Each claim names the modules without which it would be untrue.

const CLAIMS = {
  cards: {
    languages: [],
    payments: ['checkout'],
    vat: ['checkout', 'invoices'],
    stock: ['catalog', 'inventory'],
    domain: ['domains'],
    team: [],
  },
  extras: {
    shipping: ['checkout'],
    vouchers: ['checkout'],
    downloads: ['checkout', 'downloads'],
    returns: ['checkout'],
    search: ['catalog'],
    pages: [],
    security: [],
    api: [],
  },
  questions: {
    skills: [],
    money: ['checkout'],
    vat: ['checkout'],
    domain: ['domains'],
    languages: [],
    data: [],
  },
} satisfies Record<string, Record<string, string[]>>

export type Claim<Group extends keyof typeof CLAIMS> = keyof (typeof CLAIMS)[Group]

export const claimsOf = <Group extends keyof typeof CLAIMS>(group: Group, modules: string[]) =>
  Object.entries<string[]>(CLAIMS[group])
    .filter(([, needs]) => needs.every((code) => modules.includes(code)))
    .map(([name]) => name as Claim<Group>)
