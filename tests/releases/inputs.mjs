// An input is plain data, so that it can be printed and given to any release. `argumentsFor` turns it into real values.
import fc from 'fast-check'

export const oneOf = fc.constantFrom
export const whole = (min, max) => fc.integer({ min, max })
export const listOf = (item, maxLength = 3) => fc.array(item, { maxLength })
export const recordOf = (fields) => fc.record(fields, { noNullPrototype: true })

/** `common` comes `weight` times as often as each of the others. */
export const mostly = (weight, common, ...others) => fc.oneof({ weight, arbitrary: common }, ...others)

/** A record in which each field is present one time in `oneIn`. */
export const someOf = (fields, oneIn = 3) =>
  fc
    .tuple(...Object.entries(fields).map(([name, value]) => fc.tuple(whole(1, oneIn), fc.constant(name), value)))
    .map((drawn) => Object.fromEntries(drawn.filter(([die]) => die === oneIn).map(([, name, value]) => [name, value])))

export const finite = mostly(
  5,
  whole(-6, 20),
  whole(-300, 900).map((n) => n / 100),
  whole(-30, 30).map((n) => n / 10),
  oneOf(0, -0, -100, -150, 2 / 3, 12 / 19, 100 * 1.15, Math.SQRT2, 1e-7, 2 ** 53, -1e21, 1e300),
)
export const number = mostly(30, finite, oneOf(NaN, Infinity, -Infinity))
export const value = mostly(20, number, oneOf('2', null, undefined, true, 1n, [1], { a: 1 }))

export const NAMES = ['hp', 'mp', 'str']

const withKeys = (size) => (EM) => EM.schema(Array.from({ length: size }, (_, i) => NAMES[i] ?? `key${i - 3}`))

/** Every schema has the three names above, so that any input fits it. */
const SCHEMAS = {
  list: (EM) => EM.schema(NAMES),
  numeric: (EM) => EM.schemaFromEnum({ 0: 'hp', 1: 'mp', 2: 'str', hp: 0, mp: 1, str: 2 }),
  strings: (EM) => EM.schemaFromEnum({ Health: 'hp', Mana: 'mp', Strength: 'str' }),
  aliased: (EM) => EM.schemaFromEnum({ hp: 1, mp: -3, str: 0.5, might: 0.5 }),
  'odd names': (EM) => EM.schema(['length', 'hp', '2', 'toString', 'mp', '', 'str']),
  wide: withKeys(18),
  picked: (EM) => EM.omitKeys(EM.schemaFromEnum({ none: 0, hp: 1, mp: 2, str: 3 }), ['none']),
}

// The source changes its method past 126 keys and past 256. These are slow, so they are rare.
const LARGE_SCHEMAS = { '130 keys': withKeys(130), '300 keys': withKeys(300) }

const FORMS = {
  default: (_, schema) => schema,
  compact: ({ EM }, schema) => EM.compact(schema),
  // It changes the schema itself, so the other forms must not get the same one.
  jit: ({ EM, Jit }, schema) => Jit.jit(EM.schema([...schema.names, 'generated'])),
}

export const commonSchema = fc.tuple(
  oneOf(...Object.keys(SCHEMAS)),
  mostly(4, oneOf('default'), oneOf('compact', 'jit')),
)

const schema = mostly(60, commonSchema, fc.tuple(oneOf(...Object.keys(LARGE_SCHEMAS)), oneOf(...Object.keys(FORMS))))

/** For a case whose other inputs are large, or that does not use the schema. */
export const smallSchema = oneOf(['list', 'default'], ['numeric', 'compact'])

export const name = oneOf(...NAMES)
export const key = mostly(6, name, oneOf(0, 1, 2, 0.5, 'might', 'length', 'HP', 'luck'))

const define = (object, fields, describe) =>
  Object.defineProperties(object, Object.fromEntries(Object.entries(fields).map(([at, u]) => [at, describe(u)])))

const SHAPES = {
  literal: (fields) => fields,
  frozen: Object.freeze,
  'no prototype': (fields) => Object.assign(Object.create(null), fields),
  getters: (fields) => define({}, fields, (u) => ({ get: () => u, enumerable: true })),
  hidden: (fields) => define({}, fields, (u) => ({ value: u })),
  'partly hidden': (fields) => Object.defineProperty(fields, Object.keys(fields)[0] ?? 'mp', { enumerable: false }),
  inherited: (fields) => Object.create(fields),
  'class getters': (fields) => Object.create(define(function Hero() {}.prototype, fields, (u) => ({ get: () => u }))),
  proxy: (fields) => new Proxy({}, { get: (_, at) => fields[at], has: (_, at) => at in fields }),
}

export const shaped = (fields) =>
  recordOf({ $record: fields, shape: mostly(2, oneOf('literal'), oneOf(...Object.keys(SHAPES))) })

export const fieldsOf = (item, field = key) => listOf(fc.tuple(field, item)).map(Object.fromEntries)

export const partial = (item) => shaped(fieldsOf(item))

/** Its values are repeated until every key has one. */
export const enumap = (item) => recordOf({ $enumap: fc.array(item, { minLength: 1, maxLength: 4 }) })

export const operand = (item) =>
  mostly(4, fc.oneof(enumap(item), partial(item)), recordOf({ $narrower: item }), oneOf(null, 5, [], new Date(0)))

const mapFields = (record, f) => {
  const mapped = {}
  for (const at of Object.keys(record)) mapped[at] = f(record[at])
  return mapped
}

/** The first release has no `concatAll`. Joining halves is far quicker than a fold. */
const joined = (monoid, list) => {
  if (list.length < 2) return list[0] ?? monoid.empty
  const half = Math.floor(list.length / 2)
  return monoid.concat(joined(monoid, list.slice(0, half)), joined(monoid, list.slice(half)))
}

const madeSchemas = new Map()

const schemaFor = (library, [kind, form]) => {
  const made = madeSchemas.get(library) ?? madeSchemas.set(library, {}).get(library)
  return (made[`${kind}, ${form}`] ??= FORMS[form](library, (SCHEMAS[kind] ?? LARGE_SCHEMAS[kind])(library.EM)))
}

export const argumentsFor = (library, { schema, ...input }) => {
  const { EM, Modifier } = library
  const S = schemaFor(library, schema)
  const make = (u) => {
    if (Array.isArray(u)) return u.map(make)
    if (u?.constructor !== Object) return u
    if (u.$enumap) {
      const values = u.$enumap.slice(0, S.keys.length).map(make)
      return EM.fromTuple(S)(S.keys.map((_, slot) => values[slot % values.length]))
    }
    if ('$narrower' in u) return EM.make(EM.pickKeys(S, ['mp']), make(u.$narrower))
    if (u.$record) return SHAPES[u.shape](mapFields(u.$record, make))
    if (u.$modifier) {
      const singles = u.$modifier.map(([maker, amount, tags]) => Modifier[maker](amount, make(tags)))
      return joined(Modifier.Monoid, singles)
    }
    return mapFields(u, make)
  }
  return { S, ...make(input) }
}

/**
 * One way to use an export. `run` gets a library, the input's values as made by that library, and `written`. That gives
 * what a function returns on the release, for the cases in which the working tree reads what a release stored.
 */
export const use = (fields, run, weight = 1) => ({ input: recordOf({ schema, ...fields }), run, weight })

/** A small number that depends on every value given. A callback adds it to its result, and so uses all its arguments. */
export const digestOf = (...values) =>
  Array.from(JSON.stringify(values)).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 97, 0)

/** A decoder's faults count as an error: what was refused may now be read. */
export const decoded = (result) => {
  if (result._tag === 'Left') throw new Error(result.left[0].message)
  return result.right
}
