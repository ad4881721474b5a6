import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as N from 'fp-ts/number'

test('schemas are still shared without WeakRef and FinalizationRegistry', () => {
  const { WeakRef, FinalizationRegistry } = globalThis
  Object.assign(globalThis, { WeakRef: undefined, FinalizationRegistry: undefined })
  try {
    expect(EM.schema(['bare'])).toBe(EM.schema(['bare']))
  } finally {
    Object.assign(globalThis, { WeakRef, FinalizationRegistry })
  }
})

const intrinsics = new Set([Object, Array, Map, Function].flatMap((type) => [type, type.prototype]))

/** Follows symbols, hidden properties, getters and prototypes. */
const deepFreeze = (u, seen = new Set()) => {
  if (
    Object(u) !== u ||
    seen.has(u) ||
    intrinsics.has(u) ||
    Object.values(Object.getOwnPropertyDescriptors(Object.prototype)).some(({ value }) => value === u)
  )
    return u
  seen.add(Object.freeze(u))
  for (const key of Reflect.ownKeys(u)) deepFreeze(u[key], seen)
  deepFreeze(Object.getPrototypeOf(u), seen)
  return u
}

test.each([
  ['default', (schema) => schema],
  ['compact', EM.compact],
])('everything works after a deep freeze of a %s schema or enumap', (name, form) => {
  const fresh = () => form(EM.schemaFromEnum({ [name]: 3, other: 7, alias: 7 }))
  deepFreeze(fresh())
  const e = deepFreeze(EM.make(fresh(), 1))
  const results = [
    EM.set(3, 2)(e),
    EM.fromPartial(fresh(), 1)({ 3: 2 }),
    EM.concatAll(fresh(), N.MonoidSum)([e, EM.fromTuple(fresh())([1, 0])]),
    decoder(fresh(), N.isNumber).decode({ [name]: 2, other: 1 }).right,
    Mod.apply(deepFreeze(EM.fromTuple(fresh())([Mod.flat(1), Mod.empty])))(e),
  ]
  expect(results.map(EM.values)).toEqual(Array(5).fill([2, 1]))
  expect(EM.pickKeys(fresh(), ['alias']).names).toEqual(['other'])
})
