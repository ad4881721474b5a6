// Texts that would take quadratic time if a step of a reader did. The tests check what is read from the longest
// allowed text, and the growth benchmark checks the time.

/** Each shape is [what is repeated, the start, the repeated part, the end, the terms in a million characters]. */
const SHAPES = {
  item: [
    ['effects', '', '+1 Damage;', '', 100_000],
    ['effects with full stops', '', '1 Damage.;', '', 100_000],
    ['conditions', '+1 Damage when wet', ' and wet', '      ', 1],
    ['spaces', '', ' ', '+1 Damage', 1],
    ['separators', '', ';\n', '', 0],
    ['spaces after an amount', '1', ' ', '?'],
    ['spaces after a stat', 'Damage', ' ', '?'],
    ['spaces before a full stop', '+1 Damage', ' ', '..'],
    ['the words of a stat', '+1 ', 'Damage ', ''],
    ['keywords', '+1 Damage ', 'per ', ''],
    ['amounts', 'Damage ', '+1 ', ''],
    ['digits', '', '1', ' Damage'],
    ['digits and commas', '', '1,', '1 Damage'],
    ['fractions', '', '1/', '1 Damage'],
    ['quotes', '+1 ', '"', ''],
    ['escaped quotes', '+1 "', '\\";', ''],
  ],
  modifier: [
    ['terms', '', '+10%;', '', 200_000],
    ['spaces', '', ' ', '5', 1],
    ['spaces after a number', '1', ' ', '?'],
    ['spaces after "at"', 'at', ' ', '?'],
    ['separators', '', ';\n', '', 0],
    ['digits', '', '1', '?'],
    ['the digits of a divisor', '+1 per ', '1', 'a', 1],
    ['the words of a name', '+1 when ', 'at ', ' a', 1],
    ['names', '+1 when a', ' and a', 'aaaaaa', 1],
    ['escapes', '+1 when "', '\\\\', ''],
    ['spaces after an operator', '+1 when a >', ' ', '?', 1],
    ['operators', '+1 when a', '<', '', 1],
  ],
  'modifier, given names': [
    ['comparisons', '+1 when a', ' and a>1', '      a'],
    ['spaces after an operator', '+1 when "a >', ' ', '?"'],
    ['operators', '+1 when a', '> ', ''],
    ['the words of a type', '+1 type ', 'wen ', ' b'],
    ['the words of a name', '+1 when ', 'not ', ''],
    ['conditions with or', '+1 unless a', ' or a', '    ', 1],
    ['repeats of unless', '+1', ' unless a', '        ', 1],
    ['dashes', '+1 when ', '-', ''],
  ],
}

const readersOf = (EM, Mod) => {
  const Item = Mod.itemDecoder(EM.schema(['damage']), { percentages: [], facts: ['wet'] })
  const [Plain, Named] = [Mod.decoder(), Mod.decoder({ names: ['a'], decimal: '.' })]
  return {
    item: (text) => Item.decode(text).right?.damage,
    modifier: (text) => Plain.decode(text).right,
    'modifier, given names': (text) => Named.decode(text).right,
  }
}

/** `read` gives the modifier in a text of this length, or `undefined` for a fault. */
exports.longTexts = (EM, Mod, length) =>
  Object.entries(readersOf(EM, Mod)).flatMap(([reader, read]) =>
    SHAPES[reader].map(([repeated, start, unit, end, terms]) => {
      const text = (start + unit.repeat(length / unit.length + 1)).slice(0, length - end.length) + end
      return { name: `${reader}: ${repeated}`, read: () => read(text), terms }
    }),
  )
