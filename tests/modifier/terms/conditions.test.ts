import { createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import { anySingle, expectError } from '../../helpers/modifiers'
import { Attribute, stats } from '../../helpers/schemas'

const { flat, concatAll } = Mod

describe.each([
  ['when', 'unless'],
  ['unless', 'when'],
])('%s', (name, other) => {
  const add = Mod[name]

  test("adds to each term's own conditions, and lists none twice", () => {
    const before = [flat(1, { [other]: 'a' }), flat(2, { [name]: 'wet' }), flat(3, { [name]: ['b', 'wet'] })]
    expect(add(['a', 'b', 'a'])(concatAll(before))).toStrictEqual(
      concatAll([
        flat(1, { [other]: 'a', [name]: ['a', 'b'] }),
        flat(2, { [name]: ['wet', 'a', 'b'] }),
        flat(3, { [name]: ['b', 'wet', 'a'] }),
      ]),
    )
    expect(add('a')(flat(1))).toStrictEqual(flat(1, { [name]: 'a' }))
  })

  test('gives the same modifier if it adds nothing', () => {
    const modifier = flat(1, { [name]: 'wet' })
    for (const conditions of ['wet', [], undefined]) expect(add(conditions)(modifier)).toBe(modifier)
  })

  test('copies its list at once', () => {
    const list = ['a']
    const step = add(list)
    list.push('b')
    expect(step(flat(1))).toStrictEqual(flat(1, { [name]: 'a' }))
  })

  test.each([
    [true, 'true'],
    [['a', 0], '0'],
    [null, 'null'],
    [flat(1), 'an object'],
  ])('refuses %p at once', (conditions, got) => {
    expectError(() => add(conditions), new TypeError(`enumap.Modifier.${name}: expected a name in ${name}, got ${got}`))
  })

  test('switches any whole modifier on or off', () => {
    const single = anySingle({ name: fc.constantFrom('one', 'two') })
    fc.assert(
      fc.property(fc.array(single).map(concatAll), fc.boolean(), (buff, raging) => {
        const totalOf = (modifier) => Mod.applyOne(modifier, { facts: { one: 1, two: 1, raging } })(10)
        fc.pre(Mod.terms(buff).every(({ kind, per }) => kind !== 'times' || !per))
        expect(totalOf(add('raging')(buff))).toBe(raging === (name === 'when') ? totalOf(buff) : 10)
      }),
    )
  })
})

test('it works on a draft, and check sees the new names', () => {
  const { reducer, actions } = createSlice({
    name: 'buffs',
    initialState: { item: EM.make(Attribute, Mod.empty), wisdom: flat(2, { when: ['strength', 'charisma'] }) },
    reducers: {
      raged: (state) => void (state.item = pipe(state.item, EM.set('wisdom', Mod.when('rage > 1')(state.wisdom)))),
    },
  })
  const { item } = reducer(undefined, actions.raged())
  expect(Mod.applyAll([item], { facts: { rage: 2 } })(stats([1, 1, 1])).wisdom).toBe(3)
  expect(Mod.check([item])(stats([1, 1, 1]))[0].message).toContain('unknown name "rage"')
})
