// Opens a save whose workbench has a field for each stat. A field held effects without their stat, or a caption that had
// its type and its stage in brackets.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { TYPES } from '../game.js'
import { itemNames, modifiers, names, Stat, typesIn } from './stats.js'
import { caption, label } from './text.js'

type Key = EM.KeyOf<typeof Stat>

const EFFECT = /(?:"(?:[^"\\]|\\.)*"|\d,(?=\d)|[^,;])+/g
const FRACTION = /(\d+)\s*\/\s*(\d+)/g
const WITH_COMMA = /[\d.]+,\d+/g
const THOUSANDS = /^[1-9]\d{0,2},\d{3}$/
const AFTER_UNLESS = /\bunless\b.*?(?=\b(?:when|type)\b|$)/gi
const TYPE = /\btype\s*(?:"([^"]*)"|(.*?)\s*(?=\b(?:per|limit|until|when|unless|stage)(?![a-z])|$))/i
const CONDITION_IN_TYPE = /\b(?:if|while|wh?e?h?n|unl\w+)\s/i

const asDecimals = (text: string): string =>
  text.replace(FRACTION, (_, numerator: string, denominator: string) => String(Number(numerator) / Number(denominator)))

// Each effect is read alone, because a later one needed no sign.
const readAll = (effects: ReadonlyArray<string>, read: (effect: string) => E.Either<unknown, Mod.Modifier>) =>
  pipe(effects, E.traverseArray(read), E.map(Mod.concatAll), O.fromEither)

const withTypes =
  (types: ReadonlyArray<string>) =>
  (effect: string): E.Either<unknown, Mod.Modifier> =>
    // These two words were read only in a caption, which had stricter rules.
    /increased|reduced/i.test(effect)
      ? E.left(effect)
      : Mod.decoder({ names, types, decimal: '.' }).decode(asDecimals(effect))

/** A field also counted with a decimal comma, with `unless a and b`, and with any type, which it kept as typed. */
const readLoosely = (effect: string) => {
  const [, quoted, bare = ''] = (TYPE.exec(effect) ?? []) as Array<string | undefined>
  const text = effect
    .replace(WITH_COMMA, (number) => (THOUSANDS.test(number) ? number : number.replace(',', '.')))
    .replace(AFTER_UNLESS, (clause) => clause.replace(/\band\b/gi, 'unless'))
  return withTypes(CONDITION_IN_TYPE.test(bare) ? [] : [quoted ?? bare])(text)
}

const withoutBrackets = (effect: string, types: ReadonlyArray<string>): string =>
  effect.replace(/\(([^()]*)\)/g, (all, inside: string) => {
    if (/^stage\s/i.test(inside)) return ` ${inside} `
    const type = types.find((known) => known.toLowerCase() === inside.toLowerCase())
    return type === undefined ? all : ` type ${JSON.stringify(type)} `
  })

const readCaption = (key: Key, types: ReadonlyArray<string>) => {
  const { decode } = Mod.itemDecoder(Stat, { ...itemNames, types, decimal: '.' })
  return (effect: string) => {
    const text = withoutBrackets(effect, types).replace(/[<>=≤≥][^a-z]*/gi, asDecimals)
    return pipe(
      decode(text),
      E.orElse(() => decode({ [key]: text })),
      E.filterOrElseW(
        (item) => Stat.keys.every((stat) => stat === key || Mod.terms(item[stat]).length === 0),
        () => 'it is for another stat',
      ),
      E.map((item) => item[key]),
    )
  }
}

/** The workbench as lines, and the types that those lines use. Text that did not count stays, after its stat. */
export const linesFrom = (
  fields: EM.Enumap<typeof Stat, string>,
  gearTypes: ReadonlyArray<string>,
): { workbench: string; types: ReadonlyArray<string> } => {
  const read = (key: Key, text: string): O.Option<Mod.Modifier> => {
    const effects = text.match(EFFECT) ?? []
    return pipe(
      readAll(effects, withTypes(TYPES)),
      O.orElse(() => readAll(effects, readLoosely)),
      O.orElse(() => readAll(effects, readCaption(key, [...TYPES, ...gearTypes]))),
    )
  }
  const counted = pipe(
    fields,
    EM.mapWithIndex(read),
    EM.filterMap((modifier) => modifier),
  )
  const lines = Stat.keys.map((key) =>
    key in counted ? caption(modifiers({ [key]: counted[key] })) : `${label(key)}: ${fields[key]}`,
  )
  return {
    workbench: lines.filter(Boolean).join('\n'),
    types: [...new Set(typesIn([modifiers(counted)]))].filter((type) => !TYPES.includes(type)),
  }
}
