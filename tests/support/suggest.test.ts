import { nearest } from '../../src/support/suggest'

const others = (length) => Array.from({ length }, (_, i) => `other${i}`)

test('a few candidates are searched in full, and many for the one whose ends match best', () => {
  const candidates = ['abcdefxyz', 'xbcdefghx']
  expect(nearest('abcdefghi', [...candidates, ...others(498)])).toBe('xbcdefghx')
  expect(nearest('abcdefghi', [...candidates, ...others(499)])).toBe('abcdefxyz')
})

test.each(['strenght', 'Strengt', 'trength', 'sttrength', 'strxngth', 'strengthh'])(
  'one slip is found among many: %s',
  (typed) => {
    expect(nearest(typed, ['stren___', '___ength', 'stre', 'strength of mind', ...others(9000), 'strength'])).toBe(
      'strength',
    )
  },
)

test('among many, what a word shares with itself at both ends counts once', () => {
  expect(nearest('aaaaaab', ['aaaaaabaaaaaab', 'aaaaaac', ...others(9000)])).toBe('aaaaaac')
})

test('nothing is suggested for a word that is far from all, or for what is no word', () => {
  expect([nearest('luck', others(9000)), nearest(undefined, ['undefined']), nearest(12, ['12'])]).toEqual([
    undefined,
    undefined,
    '12',
  ])
})

test('among many, an exact match but for its case wins', () => {
  expect(nearest('AAAAAA', ['aaaaaab', 'aaaaaaaa', 'aaaaaa', ...others(9000)])).toBe('aaaaaa')
  expect(nearest('aaaaaaaa', ['aaaaaaab', 'aaaaaa', ...others(9000)])).toBe('aaaaaaab')
})
