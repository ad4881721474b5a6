import * as EM from 'enumap'
import fc from 'fast-check'

export enum Skill {
  stealth,
  perception,
  diplomacy,
}
enum Sparse {
  high = 100,
  low = -3,
  half = 0.5,
}
enum Shifted {
  A = 'B',
  B = 'C',
}

export const Attribute = EM.schema(['strength', 'wisdom', 'charisma'])
export const Skills = EM.schemaFromEnum(Skill)
export const stats = EM.fromTuple(Attribute)

const schemas = [
  Attribute,
  Skills,
  EM.schemaFromEnum(Sparse),
  EM.schemaFromEnum(Shifted),
  EM.schema(['only']),
  EM.schema(['2', '1', '']),
  EM.schema(['length', 'map', 'keys', 'values', 'schema', 'entries', 'name', 'toString', 'valueOf']),
  EM.schema(Array.from({ length: 40 }, (_, i) => `key${i}`)),
]

/** A schema in the default form, the compact one, or either at each use. */
export const anyForms = fc
  .constantFrom(...schemas)
  .chain((schema) => fc.constantFrom([schema], [EM.compact(schema)], [schema, EM.compact(schema)]))

export const anyValue = fc.oneof(
  fc.constantFrom(undefined, null, NaN, 0, -0, stats([1, 2, 3])),
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  fc.string(),
  fc.array(fc.integer(), { maxLength: 2 }),
)

export const enumapOf = (forms, value) =>
  fc
    .tuple(
      fc.constantFrom(...forms),
      fc.array(value, { minLength: forms[0].keys.length, maxLength: forms[0].keys.length }),
    )
    .map(([schema, values]) => EM.fromTuple(schema)(values))

/** Checks a property of any schema and three enumaps of it. The first has the schema's form; the rest may not. */
export const forAllEnumaps = (value, property) => {
  const cases = anyForms.chain((forms) =>
    fc.tuple(enumapOf(forms, value), enumapOf(forms, value), enumapOf(forms, value)),
  )
  fc.assert(fc.property(cases, (enumaps) => property(EM.schemaOf(enumaps[0]), ...enumaps)))
}

/** A copy must have the oracle's fields, and be either a working enumap or a record that is refused as one. */
export const expectRecordOf = (schema, copy, oracle) => {
  expect(Object.entries(copy).sort()).toEqual(Object.entries(oracle).sort())
  if (EM.isEnumap(copy)) expect(EM.values(copy)).toEqual(schema.names.map((name) => oracle[name]))
  else expect(() => EM.values(copy)).toThrow('use fromRecord')
}
