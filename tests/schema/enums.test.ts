import * as EM from 'enumap'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

test.each([
  [{ ReadOnly: 'read_only', read_only: 'ReadOnly' }, ['read_only']],
  [{ É: 'é', é: 'É' }, ['é']],
  [{ a: 'Up', Up: 'UP' }, ['Up', 'UP']],
  [{ 1: 'one', 2: 'two' }, ['one', 'two']],
  [{ 1: 'one', one: 'uno', two: '1' }, ['one', 'uno', '1']],
  [{ 404: 'missing', ok: 200 }, ['missing', 200]],
  [{ 0.5: 'gone', '-1': 'lost', 1: 'kept', kept: 1 }, [1]],
  [{ 1: 'kept', kept: 1, '01': 'padded', Infinity: 'endless' }, [1, 'padded', 'endless']],
])('the keys of %j are %j', (table, keys) => {
  expect(EM.schemaFromEnum(table).keys).toEqual(keys)
})

test.each([
  { Viewer: 'read', read: 'Viewer' },
  { Viewer: 'read', read: 'Guest', Guest: 'read' },
  { buy: 'sell', hold: 'hold', sell: 'buy' },
  { 東: '西', 西: '東' },
  { '+': '-', '-': '+' },
  { 1: 'One', One: '1' },
])('%j may hold a reverse mapping, and is refused', (table) => {
  expect(() => EM.schemaFromEnum(table)).toThrow(/name each other, .* list the members one by one with schema/)
})

test('schemas that differ in a key, a name or an alias are distinct', () => {
  const tables = [{ a: 1 }, { a: 2 }, { b: 1 }, { a: 1, b: 1 }, { a: 'a' }, { a: Infinity }, { a: -Infinity }]
  expect(new Set(tables.map(EM.schemaFromEnum)).size).toBe(tables.length)
})

describe('pickKeys and omitKeys', () => {
  test('keep the original order, and take keys or names', () => {
    const Fewer = EM.schemaFromEnum({ stealth: 0, diplomacy: 2 })
    expect(EM.pickKeys(Skills, ['diplomacy', Skill.stealth, 'stealth'])).toBe(Fewer)
    expect(EM.omitKeys(Skills, [Skill.perception])).toBe(Fewer)
    expect(EM.omitKeys(Skills, [])).toBe(Skills)
  })

  test('keep the form, and the aliases of the keys that stay', () => {
    const Pace = EM.schemaFromEnum({ walk: 0, run: 1, usual: 0, fast: 1 })
    expect(EM.omitKeys(Pace, ['usual'])).toBe(EM.schemaFromEnum({ run: 1, fast: 1 }))
    expect(EM.pickKeys(EM.compact(Attribute), ['wisdom'])).toBe(EM.compact(EM.schema(['wisdom'])))
  })

  test('let fromRecord narrow an enumap', () => {
    expect({ ...EM.fromRecord(EM.omitKeys(Attribute, ['wisdom']))(stats([1, 2, 3])) }).toEqual({
      strength: 1,
      charisma: 3,
    })
  })
})
