import { sql } from 'drizzle-orm'
import type { StoreContext } from '@/lib/kernel/context'
import type { SearchWord } from './terms'

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz'
const SHORTEST_WORD = 3
const SHORTEST_BEGINNING = 5
const MAX_CORRECTIONS = 8

/** Every spelling that is one swapped pair, or one missing, extra or wrong letter away; the likelier first. */
function oneTypoAway(word: string): string[] {
  const letters = [...word]
  const alphabet = [...new Set(ALPHABET + word)]
  const edits = (length: number, put: (at: number) => string[]) =>
    Array.from({ length: letters.length + 1 - length }, (_, at) =>
      put(at).map((text) => letters.toSpliced(at, length, text).join('')),
    ).flat()
  const spellings = new Set([
    ...edits(2, (at) => [`${letters[at + 1]}${letters[at]}`]),
    ...edits(0, () => alphabet),
    ...edits(1, () => ['', ...alphabet]),
  ])
  spellings.delete(word)
  return [...spellings]
}

/** Which of `spellings` begin a word of the store, and which are one. */
function lookUp(ctx: StoreContext, spellings: string[]) {
  return ctx.db.execute<{ spelling: string; is_whole: boolean }>(sql`
    select spelling, next.term = spelling as is_whole
    from string_to_table(${spellings.join(' ')}, ' ') with ordinality as given (spelling, position),
      lateral (select term from product_postings where term >= spelling collate "C" order by term limit 1) next
    where starts_with(next.term, spelling) order by position`)
}

async function correct(ctx: StoreContext, word: string) {
  // A code or a size that is one digit off is another thing, not a misspelt one.
  if (word.length < SHORTEST_WORD || /\d/.test(word)) return { word, corrections: [], isKnown: true }
  const found = await lookUp(ctx, [word, ...oneTypoAway(word)])
  const others = found.filter(({ spelling }) => spelling !== word)
  const whole = others.filter(({ is_whole }) => is_whole)
  const best = whole.length > 0 || word.length < SHORTEST_BEGINNING ? whole : others
  return {
    word,
    corrections: best.slice(0, MAX_CORRECTIONS).map(({ spelling }) => spelling),
    isKnown: others.length < found.length,
  }
}

/**
 * Other readings of a search that found nothing, to try in order: with only the words that the store
 * does not know corrected, then with all of them.
 */
export async function correctTypos(ctx: StoreContext, words: SearchWord[]): Promise<SearchWord[][]> {
  const corrected = await Promise.all(words.map(({ word }) => correct(ctx, word)))
  const correctable = corrected.filter(({ corrections }) => corrections.length > 0)
  const cautious = corrected.map((term) => (term.isKnown ? { ...term, corrections: [] } : term))
  return [
    ...(correctable.some(({ isKnown }) => !isKnown) ? [cautious] : []),
    ...(correctable.some(({ isKnown }) => isKnown) ? [corrected] : []),
  ]
}
