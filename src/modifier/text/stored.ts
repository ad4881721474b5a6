// Reads a modifier that is no text: a number, or the stored form, whose names get their listed spellings.
import { refusal, type Checked } from '../../decoder/validator.js'
import { describe } from '../../support/errors.js'
import { flawIn, flawInTerm, type Flaw } from '../terms/check.js'
import { copyTerm, freezeTerm, namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { seal } from '../terms/sealed.js'
import type { Dialect } from './dialect.js'
import { conditionFor, countFor, typeFor } from './look-up.js'
import type { Found } from './vocabulary.js'

type Spelling = 'when' | 'unless' | 'per' | 'type'

const SPELLINGS: ReadonlyArray<Spelling> = ['when', 'unless', 'per', 'type']

const meaningsOf = (term: Term, field: Spelling, dialect: Dialect): Array<Found> =>
  namesIn(term[field]).map((typed) =>
    field === 'per'
      ? countFor(dialect, typed)
      : field === 'type'
        ? typeFor(dialect.types, typed)
        : conditionFor(dialect, typed),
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
  if (flaw) return { issues: [{ path: flaw.path, message: flaw.message }] }
  return { value: seal(termsOf(u as Modifier).map((term) => withListedSpellings(copyTerm(term), dialect))) }
}

export const fromValue = (u: unknown, dialect: Dialect): Checked<Modifier> => {
  if (Number.isFinite(u)) return { value: seal([freezeTerm('flat', u as number, {})]) }
  if (typeof u === 'object' && u !== null && 'terms' in u) return fromStored(u, dialect)
  return refusal(`expected text such as "+20%", a finite number or { terms }, got ${describe(u)}`)
}
