import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { expectError } from '../../helpers/modifiers'

const names = ['strength', 'lowHealth', 'cursed']
const aliases = { might: 'strength', 'near death': 'lowHealth', low_health: 'lowHealth', '-luck': 'cursed' }
const { decode } = Mod.decoder({ names, aliases, types: ['might'] })

test.each([
  ['+1 per 2 might', '+1 per 2 strength'],
  ['+1 when might and Near-Death unless MIGHT', '+1 when strength and lowHealth unless strength'],
  ['+1 when might>=15 unless "Might" < -0.5', '+1 when strength >= 15 unless strength < -0.5'],
  ['+1 when Low Health', '+1 when lowHealth'],
  ['+1 when "-Luck"', '+1 when cursed'],
  ['+1 per might type might', '+1 per strength type might'],
])('%j is read as %j, from text and from the stored form', (old, renamed) => {
  const stored = JSON.parse(JSON.stringify(Mod.decoder({ types: ['might'] }).decode(old).right))
  expect([old, stored].map((u) => Mod.show(decode(u).right))).toEqual([renamed, renamed])
})

test.each([
  ['+1 per -might', 'unknown name "-might"; expected one of "strength"'],
  ['+1 when not might', 'a condition cannot be negated'],
])('%j is a fault, as it would be with the new name', (text, problem) => {
  expect(decode(text).left[0].message).toContain(problem)
})

test('an alias is no type, and one that looks like another name is ambiguous', () => {
  const read = Mod.decoder({ names, types: ['strength'], aliases: { might: 'strength', Cursed: 'lowHealth' } }).decode
  expect(read('+1 type might').left[0].message).toContain('unknown type "might"')
  expect(read('+1 when CURSED').left[0].message).toContain('it could be "cursed" or "lowHealth"')
})

test.each([
  ['a list', EM.schema(['strength', 'armour'])],
  ['a numeric enum', EM.schemaFromEnum({ strength: 3, armour: 7 })],
  ['a compact string enum', EM.compact(EM.schemaFromEnum({ Str: 'strength', Ac: 'armour' }))],
])('one table opens the stats and the items of %s', (_, Stat) => {
  const table = { might: 'strength' }
  const Item = decoder(Stat, Mod.decoder({ names: Stat.names, aliases: table }), { aliases: table })
  const base = decoder(Stat, Number.isFinite, { aliases: table }).decode({ might: 14, armour: 0 }).right
  const item = Item.decode({ might: 1, armour: Mod.flat(1, { per: 'might', when: 'might >= 15' }) }).right
  expect(EM.values(Mod.applyAll([item])(base))).toEqual([15, 15])
})

const noTarget = (target) => `the alias "might" stands for ${target}, which is not one of the names`

test.each([
  ['aliases need names', { aliases }],
  ['the alias "cursed" is still another name, so it would be ambiguous', { names, aliases: { cursed: 'strength' } }],
  [`${noTarget('"strenght"')}; did you mean "strength"?`, { names, aliases: { might: 'strenght' } }],
  [noTarget('"power"'), { names, aliases: { power: 'strength', might: 'power' } }],
  [`${noTarget(3)}; give the member's name, not its number`, { names, aliases: { might: 3 } }],
  ['expected a record as aliases, got a Map', { names, aliases: new Map() }],
  ['expected a record as aliases, got an array', { names, aliases: ['might'] }],
])('bad aliases throw: %s', (message, options) => {
  expectError(() => Mod.decoder(options), new TypeError(`enumap.Modifier.decoder: ${message}`))
})
