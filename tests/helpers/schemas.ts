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
enum Crossed {
  A = 'B',
  B = 'A',
}

export const Attribute = EM.schema(['strength', 'wisdom', 'charisma'])
export const Skills = EM.schemaFromEnum(Skill)
export const stats = EM.fromTuple(Attribute)

export const anySchema = fc.constantFrom<EM.Schema>(
  Attribute,
  Skills,
  EM.schemaFromEnum(Sparse),
  EM.schemaFromEnum(Crossed),
  EM.schema(['only']),
  EM.schema(['2', '1', '']),
  EM.schema(['length', 'map', 'keys', 'values', 'schema', 'name', 'toString', 'valueOf']),
  EM.schema(Array.from({ length: 40 }, (_, i) => `key${i}`)),
)

export const anyValue = fc.oneof(
  fc.constantFrom(undefined, null, NaN, 0, -0, stats([1, 2, 3])),
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  fc.string(),
  fc.array(fc.integer(), { maxLength: 2 }),
)

export const enumapOf = <V>(schema: EM.Schema, value: fc.Arbitrary<V>) =>
  fc.array(value, { minLength: schema.keys.length, maxLength: schema.keys.length }).map(EM.fromTuple(schema))

/** Checks a claim about any schema and three enumaps of it. */
export const forAllEnumaps = <V>(
  value: fc.Arbitrary<V>,
  claim: (schema: EM.Schema, ...enumaps: Array<EM.Enumap<EM.Schema, V>>) => void,
) => {
  const cases = anySchema.chain((schema) => {
    const enumap = enumapOf(schema, value)
    return fc.tuple(fc.constant(schema), enumap, enumap, enumap)
  })
  fc.assert(fc.property(cases, (args) => claim(...args)))
}
