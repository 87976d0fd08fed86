import { slugify } from '@/lib/i18n/slugs'
import type { ProductDraft, VariantDraft } from './drafts'
import { issueText } from './issue-text'
import { openFile } from './open-file'
import type { Issue, ReadOptions } from './survey'

const totalStock = ({ stock, stockAt }: VariantDraft) =>
  stock ?? (stockAt ? Object.values(stockAt).reduce((sum, quantity) => sum + quantity, 0) : null)

function describeProduct(draft: ProductDraft, { language }: ReadOptions) {
  const title = draft.texts[language]?.title ?? Object.values(draft.texts).find((texts) => texts.title)?.title
  return {
    handle: draft.handle ?? (slugify(title ?? '') || slugify(draft.key) || draft.key),
    title: title ?? null,
    variants: draft.variants.map((variant) => ({
      sku: variant.sku ?? null,
      price: variant.price ?? null,
      sale_price: variant.salePrice ?? null,
      currency: variant.currency ?? null,
      stock: totalStock(variant),
    })),
    images: draft.images?.map(({ url }) => url) ?? [],
  }
}

const describeIssues = (issues: Issue[], severity: Issue['severity']) =>
  issues
    .filter((issue) => issue.severity === severity)
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map((issue) => ({
      line: issue.line,
      column: issue.column,
      code: issue.code,
      message: issueText('en', issue),
    }))

/** What a file holds, in its own order, without a store or a database. An open question is thrown as an error. */
export async function describeFile(path: string, options: ReadOptions<'products'>) {
  const file = await openFile(path, options)
  const products: [line: number, ReturnType<typeof describeProduct>][] = []
  const issues: Issue[] = []
  for await (const finding of file.read()) {
    if ('issue' in finding) issues.push(finding.issue)
    // The copy lets go of the pieces of the file that its texts were cut from.
    else products.push([finding.draft.line, structuredClone(describeProduct(finding.draft, options))])
  }
  return {
    format: file.survey.format,
    products: products.sort(([a], [b]) => a - b).map(([, product]) => product),
    errors: describeIssues(issues, 'error'),
    warnings: describeIssues(issues, 'warning'),
  }
}
