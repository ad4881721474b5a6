import { correctionOrList, correctionsOf } from '../../src/support/spelling'

test.each([
  ...['strenght', 'Strengt', 'trength', 'sttrength', 'xtrength', 'strength\u200b'].map((typed) => [typed, 'strength']),
  ...['Fier Damge', 'firedamge', 'fire-damag', 'FIRE_DAMAGES'].map((typed) => [typed, 'fireDamage']),
  ['Fire Resit', 'fireresist'],
  ['ewt', 'wet'],
  ['hpp', 'hp'],
  ['Teir 2', 'tier2'],
  ['gold per 10 secnds', 'goldPer10Seconds'],
  ['vitsse', 'vitesse'],
  ['здоровье', 'здоровие'],
])('%j is a slip for %j', (typed, name) => expect(correctionsOf(typed, ['luck', name])).toEqual([name]))

test.each([
  // A digit or a sign would be lost.
  ...['4 pieces', 'pieces4', 'pieces/', '-pieces', 'pieces-', 'pieces%', '!pieces'].map((typed) => [typed, 'pieces']),
  ['tier3', 'tier2'],
  // A word would be lost.
  ['x Damage', 'damage'],
  ['Damage B', 'damage'],
  ['no rage', 'rage'],
  // The start would be lost, or gained.
  ['disarmed', 'armed'],
  ['atypical', 'typical'],
  ['vulnerable', 'invulnerable'],
  // It is another word.
  ['lower Damage', 'fireDamage'],
  ['Min Damage', 'maxDamage'],
  ['Max MP', 'maxHp'],
  ['hx', 'hp'],
  ['gold Resist', 'coldResist'],
  ['wealth', 'health'],
  ['invisible', 'invincible'],
])('%j is no slip for %j', (typed, name) => expect(correctionsOf(typed, [name])).toEqual([]))

test('two names that are equally near are both offered', () => {
  expect(correctionOrList('wat', ['wet', 'dry', 'war'])).toBe('; did you mean "wet" or "war"?')
})

test('with nothing near, the first names are listed', () => {
  const names = Array.from({ length: 31 }, (_, i) => `k${i}`)
  expect(correctionOrList('luck', names)).toMatch(/^; expected one of "k0", "k1", .* "k29" and 1 more$/)
  expect(correctionOrList('luck', [])).toBe('')
})
