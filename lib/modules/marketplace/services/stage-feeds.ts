import { and, eq, like, sql } from 'drizzle-orm'
import { amongTexts } from '@/db/queries'
import type { Language } from '@/lib/i18n/languages'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { feedAddressesOf } from '@/lib/modules/tenancy'
import { withFetchedFile } from '@/lib/outbound/fetch-outside'
import { feedInOtherCurrency, feedIsEmpty, feedIsUnclear, noFeedAddress } from '../errors'
import type { Finding, Survey } from '../reading/survey'
import { importItems, productSources } from '../schema'
import { FEED_LANGUAGES } from '../shapes'
import { changeImport, type Import, inTurn } from './import-record'
import { fetchLimits, openImport, questionsOf } from './open-import'
import { stageItems } from './stage-items'

/** The store's default language first: that feed decides prices, stock and pictures. */
export async function feedsOf(ctx: StoreContext): Promise<{ language: Language; url: string }[]> {
  const addresses = await feedAddressesOf(ctx)
  const isDefault = (language: Language) => Number(language === ctx.store.defaultLanguage)
  return FEED_LANGUAGES.toSorted((one, other) => isDefault(other) - isDefault(one)).flatMap((language) => {
    const url = addresses[language]
    return url ? { language, url } : []
  })
}

async function stageFeed(ctx: StoreContext, taken: Import, path: string, language: Language) {
  const file = await openImport(ctx, path, taken, language)
  const [question] = questionsOf(ctx, { ...taken, survey: file.survey })
  if (question) throw question.type === 'currency' ? feedInOtherCurrency(question) : feedIsUnclear()
  const { count, faultyKeys } = await stageItems(ctx, taken, file, language)
  if (count === 0) throw feedIsEmpty()
  return { survey: file.survey, faultyKeys }
}

/** Products that left the feeds become drafts, unless so many left that the feeds are more likely broken. */
async function withdrawals(
  ctx: StoreContext,
  taken: Import,
  survey: Survey,
  faultyKeys: string[],
): Promise<Finding<'products'>[]> {
  const key = sql<string>`substr(${productSources.key}, ${survey.format.length + 2}::int)`
  const onSale = and(
    eq(productSources.inFeed, true),
    like(productSources.key, `${survey.format}:%`),
    sql`${productSources.synced} ->> 'isActive' = 'true'`,
    // What the merchant has deleted or made a draft would count as missing for ever.
    sql`${productSources.productId} in (select id from products where is_active)`,
  )
  const isFaulty = amongTexts(
    productSources.key,
    faultyKeys.map((own) => `${survey.format}:${own}`),
  )
  const missing = await ctx.db.execute<{ key: string }>(sql`
    select ${key} as key from ${productSources} where ${onSale} and not ${isFaulty}
    except select key from ${importItems} where import_id = ${taken.id}`)
  if (missing.length * 2 > (await ctx.db.$count(productSources, onSale))) {
    return [
      {
        issue: {
          severity: 'warning',
          code: 'feed_shrank',
          line: null,
          column: null,
          values: { count: missing.length },
        },
      },
    ]
  }
  return missing.map(({ key }) => ({
    draft: { key, line: 0, texts: {}, variants: [], isActive: false, isWithdrawn: true },
  }))
}

/** Reads all of a store's feeds. If one fails, nothing is changed. */
export async function stageFeeds(ctx: StoreContext, taken: Import): Promise<'staged'> {
  const read = []
  for (const { language, url } of await feedsOf(ctx)) {
    const staging = withFetchedFile(url, fetchLimits(), (path) => stageFeed(ctx, taken, path, language))
    read.push(
      await staging.catch((error) => {
        throw isAppError(error) ? Object.assign(error, { feed: language }) : error
      }),
    )
  }
  const survey = read[0]?.survey
  if (!survey) throw noFeedAddress()
  const gone = await withdrawals(
    ctx,
    taken,
    survey,
    read.flatMap(({ faultyKeys }) => faultyKeys),
  )
  await stageItems(ctx, taken, { survey, read: () => gone })
  await inTurn(ctx, taken, (ctx, current) => changeImport(ctx, current, { survey }))
  return 'staged'
}
