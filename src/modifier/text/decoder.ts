import { decoderOf, type Decoder } from '../../decoder/standard.js'
import { refusal, shortKey, type Checked } from '../../decoder/validator.js'
import { describe } from '../../support/errors.js'
import { flawIn, flawInTerm, type Flaw } from '../terms/check.js'
import { copyTerm, freezeTerm, namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { seal } from '../terms/sealed.js'
import { dialectOf, type DecoderOptions, type Dialect } from './dialect.js'
import { conditionFor, countFor, typeFor } from './names.js'
import { parse } from './parse.js'
import type { Found } from './vocabulary.js'

const MAX_LENGTH = 1_000_000

const fromText = (text: string, dialect: Dialect): Checked<Modifier> => {
  if (text.length > MAX_LENGTH) return refusal(`expected at most ${MAX_LENGTH} characters, got ${text.length}`)
  try {
    return { value: seal(parse(text, dialect)) }
  } catch (fault) {
    // Text is a stored format, and release 0.3.0 read `when hp<50,20%` as two terms.
    const mayRetry = !dialect.names && !dialect.decimal && !dialect.commaEndsCondition
    const retried = mayRetry ? fromText(text, { ...dialect, commaEndsCondition: true }) : undefined
    return retried && !retried.issues ? retried : refusal((fault as SyntaxError).message)
  }
}

type Spelling = 'when' | 'unless' | 'per' | 'type'

const SPELLINGS: ReadonlyArray<Spelling> = ['when', 'unless', 'per', 'type']

const meaningsOf = (term: Term, field: Spelling, dialect: Dialect): Array<Found> =>
  namesIn(term[field]).map((typed) =>
    field === 'per'
      ? countFor(dialect, typed)
      : field === 'type'
        ? typeFor(dialect, typed)
        : conditionFor(dialect, field, typed),
  )

const unknownWord = (term: Term, dialect: Dialect): Flaw | undefined => {
  for (const field of SPELLINGS) {
    for (const found of meaningsOf(term, field, dialect)) {
      if (typeof found !== 'string') return { path: [field], message: found.problem }
    }
  }
  return undefined
}

const withListedSpellings = (term: Term, dialect: Dialect): Term => {
  const [when, unless, [per], [type]] = SPELLINGS.map((field) => meaningsOf(term, field, dialect) as Array<string>)
  return copyTerm({ ...term, when, unless, per, type })
}

const fromStored = (u: object, dialect: Dialect): Checked<Modifier> => {
  const flaw = flawIn(u, (term) => flawInTerm(term) ?? unknownWord(term as Term, dialect))
  if (flaw) return { issues: [{ path: flaw.path.map(shortKey), message: flaw.message }] }
  return { value: seal(termsOf(u as Modifier).map((term) => withListedSpellings(copyTerm(term), dialect))) }
}

/**
 * Makes a decoder for modifiers. It reads text, a number (as a `flat`), the stored form, and null or undefined (as
 * `empty`). Pass the options, or only the list of names. Bad options throw.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import * as E from 'fp-ts/lib/Either.js'
 * const { decode } = Mod.decoder({ names: ['lowHealth'], types: ['status'], decimal: '.' })
 * decode('+20% when Low Health type Status') // => E.right(Mod.percent(20, { when: 'lowHealth', type: 'status' }))
 * decode('x2 until 5') // => E.left([{ path: [], message: 'at character 4: until goes only on a flat' }])
 */
export const decoder = (options?: DecoderOptions | Iterable<string>): Decoder<Modifier> => {
  const dialect = dialectOf(options)
  return decoderOf((u) => {
    if (typeof u === 'string' || u === null || u === undefined) return fromText(u ?? '', dialect)
    if (Number.isFinite(u)) return { value: seal([freezeTerm('flat', u as number, false, {})]) }
    if (typeof u === 'object' && 'terms' in u) return fromStored(u, dialect)
    return refusal(`expected text such as "+20%", a finite number or { terms }, got ${describe(u)}`)
  })
}
