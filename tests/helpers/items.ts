// One game's stats, and short ways to see what its item decoder makes of an input.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'

export const Stat = EM.schema([
  'damage',
  'strength',
  'level',
  'attackSpeed',
  'fireResist',
  'critChance',
  'goldPer10Seconds',
])

export const names = { percentages: ['fireResist', 'critChance', 'healthLeft'], facts: ['wet', 'stack', 'healthLeft'] }

export const options = {
  ...names,
  types: ['status'],
  aliases: { 'Critical Strike Chance': 'critChance', soaked: 'wet' },
}

export const item = EM.fromPartial(Stat, Mod.empty)

export const { decode } = Mod.itemDecoder(Stat, options)

/** The problem of the only fault, without its place. */
export const problemIn = (input, read = decode) => {
  const { left } = read(input)
  expect(left).toHaveLength(1)
  return left[0].message.replace(/^at character \d+, in "(?:[^"\\]|\\.)*"\S*: /, '')
}
