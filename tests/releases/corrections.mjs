// The wrong results that have been corrected. Keep each entry narrow, because it hides every break that it matches.
//
// `line` is its words in docs/upgrading.md, and `upTo` is the last release with the wrong result. `matches` gets the
// smallest part of the result that differs, as { path, before, after }, then the input, and then both whole outcomes.
// An entry for the newest release must check the new value itself, because no later release will.
import { inspect, isDeepStrictEqual } from 'node:util'

/** A long input has hundreds of differences, and each asks the same questions about it. */
const remembered = (f) => {
  const results = new WeakMap()
  return (u) => (Object(u) === u ? (results.get(u) ?? results.set(u, f(u)).get(u)) : f(u))
}

const partsOf = remembered((u) => (Object(u) === u ? [u, ...Object.values(u).flatMap(partsOf)] : [u]))
const termsIn = remembered((input) =>
  partsOf(input).flatMap((u) => u?.$modifier?.map(([maker, amount, tags]) => ({ maker, amount, ...tags })) ?? []),
)
const hasShape = (u, ...shapes) => partsOf(u).some((part) => shapes.includes(part?.shape))
const isRefused = ({ after }, message) => message.test(after?.threw ?? '')
const areNumbers = ({ before, after }) => typeof before === 'number' && typeof after === 'number'
const mentions = (u, pattern) => pattern.test(inspect(u, { depth: null }))

const withBareTypes = (text) => text?.replace?.(/"(status\s+if\s+wet)"/gi, '$1')

/** A result with each enumap, and each clone of a compact one, as a record. */
const asRecords = (u) => {
  if (Object(u) !== u) return u
  const [names, values] = u.enumap ? [u.names.split(','), u.enumap] : [u.__names, u.__values]
  const fields = names ? names.map((name, slot) => [name, values[slot]]) : Object.entries(u)
  return Object.fromEntries(fields.flatMap(([name, item]) => (name === '$frozen' ? [] : [[name, asRecords(item)]])))
}

const UNLISTED = ['hidden', 'partly hidden', 'inherited', 'class getters', 'proxy']
const TOTALS = /^Modifier\.(apply|explain)/

/** No number on the way to a total is larger than this. A rounding error is a tiny part of it. */
const reachOf = remembered((input) =>
  termsIn(input).reduce(
    (reach, { amount }) => reach * (1 + Math.abs(amount)),
    20 + Math.max(...partsOf([input.base, input.factor]).filter(Number.isFinite).map(Math.abs), 0),
  ),
)

const isLastDigits = (difference, input) =>
  areNumbers(difference) && !(Math.abs(difference.before - difference.after) > 1e-14 * reachOf(input))

const isRounded = ({ rules }) => mentions(rules, /floor|ceil|stage/)

const sorted = (list) => list.map((u) => inspect(u, { depth: null })).sort()

/** An explanation or a breakdown without its order, and without how terms with one `until` share what they add. */
const unordered = remembered(({ base, total, lines, rows, skipped }) => {
  const all = lines ?? rows.flatMap((row) => row.lines).concat(skipped)
  const shared = all.map((line) => (line.until === undefined ? line : { ...line, applied: 'applied' in line }))
  const steps = rows?.map(({ kind, stage }) => [kind, stage])
  return { base, total, count: all.length, lines: lines ? shared : sorted(shared), steps }
})

/** The explanation or breakdown that holds the difference at `path`. */
const reportAt = ({ value }, path) => (path[1] === 'enumap' ? value.enumap[path[2]] : value)

const numbersIn = (text) => text.match(/[\d.]+/g).map(Number)
const wordsIn = (text) => text.replace(/[\d.]+/g, '#')

/** Whether `now` is a number of the input with enough digits, which `old` showed as a wrong whole number. */
const isTruer = (old, now, input) => {
  const isNear = (n) =>
    Math.abs(Math.abs(n) - now) <= 1e-6 * now && Math.abs(Math.abs(n) - now) < Math.abs(Math.abs(n) - old)
  const bounds = partsOf(input).flatMap((u) => /[<>=] ([\d.]+)$/.exec(typeof u === 'string' ? u : '')?.[1] ?? [])
  return Number.isInteger(old) && partsOf(input).filter(Number.isFinite).concat(bounds.map(Number)).some(isNear)
}

export const CORRECTIONS = [
  {
    line: 'Other code now sees the names as fields',
    reason: 'The type says that an enumap is a record.',
    upTo: '0.1.0',
    exports: /^EM\.make$/,
    matches: ({ path }) => path[1] === 'fields',
  },
  {
    line: "An enumap's text shows what a `Map` or `Set` holds",
    reason: 'Every Set printed as {}.',
    upTo: '0.1.0',
    exports: /^EM\.make$/,
    matches: ({ path, before, after }) => path[1] === 'text' && after.replaceAll('{"Set":[1]}', '{}') === before,
  },
  {
    line: 'A leftover reverse mapping is no longer a key',
    reason: 'It was never a member of the enum.',
    upTo: '0.1.0',
    exports: /^EM\.schemaFromEnum$/,
    matches: (_, { members }) => '1' in members && Object.values(members).some(Number.isFinite),
  },
  {
    line: "Nor is esbuild's reverse mapping of a string member",
    reason: 'It was never a member of the enum.',
    upTo: '0.1.0',
    exports: /^EM\.schemaFromEnum$/,
    matches: (_, { members }) => members.b === 'B' && members.B === 'b',
  },
  {
    line: 'A partial record is read by number too, if that field is hidden or inherited',
    reason: 'The field was ignored.',
    upTo: '0.1.0',
    exports: /^EM\.(fromPartial|setMany)$/,
    matches: (_, { record, that = record }) =>
      hasShape(that, ...UNLISTED) && Object.keys(that.$record).some((field) => /^\d/.test(field)),
  },
  {
    line: 'A `Date` as a record',
    reason: 'It was read as an empty record.',
    upTo: '0.1.0',
    exports: /^EM\.(fromPartial|setMany)$/,
    matches: (difference) => isRefused(difference, /expected a record, got a Date/),
  },
  {
    line: 'a save of the wrong shape are refused',
    reason: 'It opened with only fallbacks.',
    upTo: '0.1.0',
    exports: /^Decoder\.decoder$/,
    matches: (difference) => isRefused(difference, /^no field matched a key/),
  },
  {
    line: '`tier-1` no longer matches `tier1`',
    reason: 'The sign is part of the number.',
    upTo: '0.1.0',
    exports: /^Decoder\.decoder$/,
    matches: (_, { schema, save }) => schema[0] === 'wide' && mentions(save, /key-1/),
  },
  {
    line: 'An enumap that holds `NaN` equals itself',
    reason: 'That is a law of Eq.',
    upTo: '0.1.0',
    exports: /^EM\.getEq$/,
    matches: ({ path, after }, { a }) => path[1] === '1' && after && a.$enumap.includes(NaN),
  },
  {
    line: "A decoder reads a class's getters and inherited fields",
    reason: 'They were taken for absent, and got the fallback.',
    upTo: '0.1.0',
    exports: /^Decoder\.decoder$/,
    matches: (_, { save }) => hasShape(save, 'class getters', 'inherited'),
  },
  {
    line: 'Totals are exact',
    reason: 'Floating point changed the last digits.',
    upTo: '0.2.0',
    exports: TOTALS,
    matches: isLastDigits,
  },
  {
    line: 'So a rounded total may change too',
    reason: '114.99999999999999 is now read as 115.',
    upTo: '0.2.0',
    exports: TOTALS,
    matches: (difference, input) => areNumbers(difference) && isRounded(input) && partsOf(input).includes(100 * 1.15),
  },
  {
    line: 'Terms with a blank `type` now stack',
    reason: 'An empty cell made them rivals.',
    upTo: '0.2.0',
    exports: TOTALS,
    matches: (_, input) => termsIn(input).filter(({ type }) => type?.trim() === '').length > 1,
  },
  {
    line: 'and `tag` gives them a type',
    reason: 'A blank type is none.',
    upTo: '0.2.0',
    exports: /^Modifier\.tag$/,
    matches: ({ path, before }) => path.at(-1) === 'type' && before.trim() === '',
  },
  {
    line: 'An inherited or hidden field of a term is read, if it names a later tag',
    reason: 'It was ignored, where an ordinary field of that name threw.',
    upTo: '0.2.0',
    exports: /^Modifier\.(flat|percent|times|atLeast|atMost|setTo|isModifier)$/,
    matches: (_, input) => hasShape(input, ...UNLISTED) && mentions(input, /(stage|exact|when|unless|per|until):/),
  },
  {
    line: 'Arithmetic that gave -0',
    reason: '-0 prints with its sign, and is not deeply equal to 0.',
    upTo: '0.3.0',
    exports: /^EM\.(add|addAll|subtract|multiply|divide|negate|scale|clamp)$/,
    matches: ({ before, after }) => Object.is(before, -0) && Object.is(after, 0),
  },
  {
    line: '19 with `times(12 / 19)`, floored',
    reason: 'A short fraction was read as a decimal of 15 digits.',
    upTo: '0.3.0',
    exports: /^Modifier\.(apply|explain|scale)/,
    matches: (difference, input) =>
      (partsOf(input).includes(12 / 19) || mentions(input.rules, /third/)) &&
      (isLastDigits(difference, input) || (areNumbers(difference) && isRounded(input))),
  },
  {
    line: '`scale(3)` of `times(0.5)`',
    reason: 'A stronger discount flipped the sign of the stat.',
    upTo: '0.3.0',
    exports: /^Modifier\.scale$/,
    matches: ({ path, before, after }, input) =>
      termsIn(input)[path[2]]?.maker === 'times' && before < 0 && after === 0,
  },
  {
    line: 'With no `names`, `when hp<50,5`',
    reason: 'A decimal comma ended the term.',
    upTo: '0.3.0',
    exports: /^Modifier\.decoder$/,
    matches: ({ after }, { text, options }) => !options && !after?.threw && /[<>=≥]\s*[-+−]?\d+,\d/.test(text),
  },
  {
    line: 'With `names`, `per -strength`, `per strength-`',
    reason: 'The sign was dropped.',
    upTo: '0.3.0',
    exports: /^Modifier\.decoder$/,
    matches: (difference) => isRefused(difference, /unknown name "(-hp|hp-)"/i),
  },
  {
    line: 'With `names`, `type status if bloodied`',
    reason: 'The condition became part of the type, so the term was always on.',
    upTo: '0.3.0',
    exports: /^Modifier\.decoder$/,
    matches: (difference) => isRefused(difference, /ends in a name, so it needs quotes/),
  },
  {
    line: '`show` quotes a type such as `"status if bloodied"`',
    reason: 'A decoder with names refuses it without quotes.',
    upTo: '0.4.0',
    exports: /^Modifier\.show$/,
    matches: ({ before, after }) => withBareTypes(after) === before,
  },
  {
    line: '`check` gives a fault for a formula that fails',
    reason: 'A NaN in another key hid the mistake.',
    upTo: '0.4.0',
    exports: /^Modifier\.check$/,
    matches: ({ path }, { base, rules }) =>
      path[1] === 'ofRules' && mentions([base, rules], /(NaN|Infinity)[^]*broken/),
  },
  {
    line: 'An enumap of fewer keys is a valid item',
    reason: 'It was a fault, and now works.',
    upTo: '0.4.0',
    exports: /^Modifier\.check$/,
    matches: (_, { items }) => items.some((item) => item?.$narrower),
  },
  {
    line: "A formula's `NaN` throws, even if an unrelated key is `NaN`",
    reason: 'The other key hid a mistake in the formula.',
    upTo: '0.4.0',
    exports: TOTALS,
    matches: (difference, { rules }) => isRefused(difference, /from the formula, got NaN/) && mentions(rules, /broken/),
  },
  {
    line: '`show` writes `unless a unless b`',
    reason: '"unless a and b" says that both must hold, but either one switches the term off.',
    upTo: '0.5.0',
    exports: /^Modifier\.show$/,
    matches: ({ before, after }) => {
      // Earlier releases quote fewer types, which has its own entry.
      const asBefore = after.replace?.(/(?<=\bunless [^,]*) unless /g, ' and ')
      return asBefore !== after && [asBefore, withBareTypes(asBefore)].includes(before)
    },
  },
  {
    line: '`tag` gives no `every` or `limit` to a term with another `per`',
    reason: 'They changed a count that they were not written for.',
    upTo: '0.5.0',
    exports: /^Modifier\.tag$/,
    matches: ({ path, before, after }, { modifier, tags }) => {
      const own = termsIn(modifier)[path[2]] ?? {}
      const countsOther = path.length === 3 && own.per !== undefined && tags.per !== undefined && own.per !== tags.per
      const isKept = ([field]) => field in own || !['every', 'limit'].includes(field)
      return countsOther && isDeepStrictEqual(Object.fromEntries(Object.entries(before).filter(isKept)), after)
    },
  },
  {
    line: "`revive` looks inside a `Set` and at a `Map`'s keys",
    reason: 'They kept the plain record, while the rest of the state got the enumap.',
    upTo: '0.5.0',
    exports: /^Decoder\.revive$/,
    matches: ({ path, before, after }, { holder }) =>
      ['set', 'key'].includes(holder) && path[1] === 'held' && isDeepStrictEqual(asRecords(before), asRecords(after)),
  },
  {
    line: "A fault's `path` has each key in full",
    reason: 'A key that was cut short led nowhere in the input.',
    upTo: '0.5.0',
    exports: /^Decoder\.decoder$/,
    matches: ({ before, after }, { save }) => after in Object(save) && before === `${after.slice(0, 60)}…`,
  },
  {
    line: "a decoder's fields that are not enumerable, are no longer read as absent",
    reason: 'They got the fallback.',
    upTo: '0.4.0',
    exports: /^Decoder\.decoder$/,
    matches: (_, { save }) => hasShape(save, 'hidden', 'partly hidden'),
  },
  {
    line: "A proxy's unlisted fields",
    reason: 'In a large schema, they were taken for absent.',
    upTo: '0.4.0',
    exports: /^EM\.|^Modifier\.(\w+All|check)$/,
    matches: (_, input) => /^\d+ keys$/.test(input.schema[0]) && hasShape(input, 'proxy'),
  },
  {
    line: 'With over 64 terms on a key',
    reason: 'More terms changed which of two bonuses with one `until` was shown as applied.',
    upTo: '0.6.0',
    exports: /^Modifier\.(explain|breakdown)/,
    matches: ({ path }, _, outcomes) => {
      if (path[0] !== 'value' || !(path.includes('lines') || path.includes('rows'))) return false
      const [before, after] = outcomes.map((outcome) => unordered(reportAt(outcome, path)))
      return after.count > 64 && isDeepStrictEqual(before, after)
    },
  },
  {
    line: '`format` adds digits',
    reason: 'Six digits showed a false whole number.',
    upTo: '0.6.0',
    exports: /^Modifier\.format$/,
    matches: ({ before, after }, input) => {
      if (typeof before !== 'string' || typeof after !== 'string' || wordsIn(before) !== wordsIn(after)) return false
      const old = numbersIn(before)
      return numbersIn(after).every((now, i) => now === old[i] || isTruer(old[i], now, input))
    },
  },
  {
    line: 'keeps the extra fields of a `Set`',
    reason: 'They were lost.',
    upTo: '0.6.0',
    exports: /^Decoder\.revive$/,
    matches: ({ before, after }, { odd }) => odd === 'set with a field' && before === undefined && after === 'kept',
  },
]
