import { decoderOf, type Decoder } from '../../decoder/standard.js'
import { refusal, shortKey, type Checked } from '../../decoder/validator.js'
import { describe } from '../../support/errors.js'
import { flawIn, flawInTerm, type Flaw } from '../terms/check.js'
import { copyTerm, freezeTerm, namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { seal } from '../terms/sealed.js'
import { parse } from './parse.js'
import { vocabularyOf, type Vocabulary } from './vocabulary.js'

const MAX_LENGTH = 1_000_000

const fromText = (text: string, vocabulary: Vocabulary): Checked<Modifier> => {
  if (text.length > MAX_LENGTH) return refusal(`expected at most ${MAX_LENGTH} characters, got ${text.length}`)
  try {
    return { value: seal(parse(text, vocabulary)) }
  } catch (fault) {
    return refusal((fault as SyntaxError).message)
  }
}

const unknownName = (term: Term, vocabulary: Vocabulary): Flaw | undefined => {
  for (const field of ['when', 'unless', 'per'] as const) {
    for (const name of namesIn(term[field])) {
      const found = vocabulary(name)
      if (typeof found !== 'string') return { path: [field], message: found.problem }
    }
  }
  return undefined
}

const respelt = (term: Term, vocabulary: Vocabulary): Term => {
  const known = (names: Term['when']): Array<string> => namesIn(names).map((name) => vocabulary(name) as string)
  return copyTerm({ ...term, when: known(term.when), unless: known(term.unless), per: known(term.per)[0] })
}

const fromStored = (u: object, vocabulary: Vocabulary): Checked<Modifier> => {
  const flaw = flawIn(u, (term) => flawInTerm(term) ?? unknownName(term as Term, vocabulary))
  if (flaw) return { issues: [{ path: flaw.path.map(shortKey), message: flaw.message }] }
  return { value: seal(termsOf(u as Modifier).map((term) => respelt(copyTerm(term), vocabulary))) }
}

/**
 * Reads a modifier from text, a number (a `flat`), the stored form, or null (`empty`). Given the names of the stats
 * and facts that terms may mention, it matches names loosely and refuses any other.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import * as E from 'fp-ts/lib/Either.js'
 * const { decode } = Mod.decoder(['lowHealth'])
 * decode('+20% when Low Health') // => E.right(Mod.percent(20, { when: 'lowHealth' }))
 * decode('x2 until 5') // => E.left([{ path: [], message: 'at character 4: until goes only on a flat' }])
 */
export const decoder = (names?: Iterable<string>): Decoder<Modifier> => {
  const vocabulary = vocabularyOf('Modifier.decoder', names)
  return decoderOf((u) => {
    if (typeof u === 'string' || u === null) return fromText(u ?? '', vocabulary)
    if (Number.isFinite(u)) return { value: seal([freezeTerm('flat', u as number, false, {})]) }
    if (typeof u === 'object' && 'terms' in u) return fromStored(u, vocabulary)
    return refusal(`expected text such as "+20%", a finite number or { terms }, got ${describe(u)}`)
  })
}
