import type { Plan } from '../../decoder/plan.js'
import { read } from '../../decoder/read.js'
import { decoderOf, type Decoder } from '../../decoder/standard.js'
import { refusal, type Checked } from '../../decoder/validator.js'
import type { Schema } from '../../schema/types.js'
import type { Layout } from '../../storage/layout.js'
import { layoutOfSchema, newValues } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { describe } from '../../support/errors.js'
import { append } from '../../support/lists.js'
import { correctionOrList } from '../../support/spelling.js'
import type { Modifier, Term } from '../terms/data.js'
import { empty } from '../terms/make.js'
import { seal } from '../terms/sealed.js'
import { fromValue } from '../text/stored.js'
import { CALLER, itemDialectOf, type ItemDecoderOptions, type ItemDialect } from './dialect.js'
import { readCellEffect, readEffect } from './effect.js'
import { missingPercent, written } from './numbers.js'
import { readEffects } from './split.js'

const EMPTY: Checked<Modifier> = { value: empty }

const fromText = <S extends Schema>(
  layout: Layout,
  dialect: ItemDialect,
  text: string,
): Checked<Enumap<S, Modifier>> => {
  const effects = readEffects(text, (effect) => readEffect(effect, dialect))
  if (effects.issues) return effects
  const terms = new Array<Array<Term> | undefined>(layout.names.length)
  for (const [stat, term] of effects.value) {
    const slot = layout.slots.get(stat) as number
    terms[slot] = append(terms[slot], term)
  }
  const values = newValues<Modifier>(layout)
  for (let slot = 0; slot < terms.length; slot++) {
    const own = terms[slot]
    values[slot] = own ? seal(own) : empty
  }
  return { value: layout.wrap(values) }
}

/** A CSV file holds a cell of 0 as text, in the cell's own format. */
const ZERO = /^0(?:[.,]0+)?%?$/

const fromCell = (dialect: ItemDialect, u: unknown, stat: string): Checked<Modifier> => {
  if (u === null || u === undefined || u === 0) return EMPTY
  if (typeof u === 'string') {
    const terms = readEffects(ZERO.test(u.trim()) ? '' : u, (effect, isLater) =>
      readCellEffect(effect, dialect, stat, isLater),
    )
    return terms.issues ? terms : terms.value.length > 0 ? { value: seal(terms.value) } : EMPTY
  }
  if (typeof u === 'number' && Number.isFinite(u) && dialect.game.isPercentage(stat)) {
    return refusal(`${missingPercent(dialect, stat, written(dialect, u), u)}. The cell must be text`)
  }
  return fromValue(u, dialect)
}

/**
 * Makes a decoder for whole items. It reads text, or a record of cells such as a CSV row. A cell is effects without
 * their stat, a number, or the stored form. Blank text, null, undefined and a cell of 0 are empty.
 *
 * `+20%` adds 20 to a stat that is in `percentages`, and is a `percent` of any other. Text that could mean two
 * things is a fault. Each faulty effect is reported with its place and its text. Bad options throw.
 *
 * @category Items
 * @signature (schema: S, options: ItemDecoderOptions<S, Fact>) => Decoder<Enumap<S, Modifier>>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import * as E from 'fp-ts/lib/Either.js'
 * const Stat = EM.schema(['damage', 'fireResist'])
 * const { decode } = Mod.itemDecoder(Stat, { percentages: ['fireResist'], facts: ['wet'] })
 * const item = EM.fromRecord(Stat)({ damage: Mod.times(0.85, { when: 'wet' }), fireResist: Mod.flat(40) })
 * decode('15% less Damage when wet; +40% Fire Resist') // => E.right(item)
 * decode({ Damage: '15% less when wet', 'Fire Resist': '+40%' }) // => E.right(item)
 * E.isLeft(decode('+40 Fire Resist')) // => true
 */
export const itemDecoder = <S extends Schema, F extends string = never>(
  schema: S,
  options: ItemDecoderOptions<NoInfer<S>, F>,
): Decoder<Enumap<S, Modifier>> => {
  const layout = layoutOfSchema(CALLER, schema)
  const dialect = itemDialectOf(layout, options)
  const plan: Plan<Modifier> = {
    ...dialect.fields,
    layout,
    check: (cell, slot) => fromCell(dialect, cell, layout.names[slot]),
    absent: () => EMPTY,
    ignoresUnknown: false,
    unknownKey: (name) => `unknown key ${describe(name)}${correctionOrList(name, layout.names)}`,
  }
  return decoderOf((u) => {
    if (typeof u === 'string' || u === null || u === undefined) return fromText<S>(layout, dialect, u ?? '')
    if (typeof u === 'object' && !Array.isArray(u)) return read<S, Modifier>(plan, u)
    return refusal(`expected text or a record of cells, got ${describe(u)}`)
  })
}
