import { basename, join } from 'node:path'
import ts from 'typescript'
import { errorsIn, languageService, projectFiles } from '../helpers/compiler'

const files = projectFiles.filter((file) => file.includes('/tests/types/'))
const scratch = join(__dirname, 'scratch.ts').replaceAll('\\', '/')
const LATER_STEPS = [
  ...['add', 'subtract', 'multiply', 'divide', 'covers', 'setMany'].map((name) => `EM.${name}({ /* here */ })`),
  'EM.add({ /* here */ water: 1 })',
  'EM.addAll([resist, { /* here */ }])',
  'Mod.applyAll([{ /* here */ }])',
  'Mod.breakdownAll([], { formulas: { /* here */ } })',
]
const source = `
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { resist, skills, stats } from './support.js'

const changed = pipe(stats, EM.set('wisdom', 1), EM.map(String))
pipe(stats, EM.get(''))
pipe(skills, EM.set('', 1))
pipe(stats, EM.get('wisom'))
pipe(stats, EM.set('wisom', 1))
pipe(stats, EM.modify('wisom', (n) => n + 1))
pipe(stats, EM.setMany({ wisom: 1 }))
stats.wisom
${['add', 'subtract', 'multiply', 'divide', 'covers'].map((name) => `pipe(stats, EM.${name}({ wisdom: 1, atack: 1 }))`).join('\n')}
pipe(stats, EM.addAll([stats, { atack: 1 }]))
pipe(stats, Mod.applyAll([{ atack: Mod.empty }]))
pipe(stats, Mod.breakdownAll([EM.map(Mod.flat)(stats), { atack: Mod.empty }], { round: Math.floor }))
pipe(stats, EM.scale(2), EM.add({ atack: 1 }))
pipe(stats, EM.scale(2), Mod.applyAll([{ atack: Mod.empty }]))
const cost = { wisdom: 1, mana: 1 }
pipe(stats, EM.subtract(cost))
${LATER_STEPS.map((step) => `pipe(resist, EM.scale(2), EM.negate, ${step})`).join('\n')}
const wide = EM.make(EM.schema(${JSON.stringify(Array.from({ length: 200 }, (_, i) => `resistance${i}`))}), 0)
pipe(wide, EM.scale(2), EM.add({ resistnce: 1 }))
pipe(wide, EM.scale(2), EM.setMany({ resistnce: 1 }))
pipe(wide, EM.scale(2), Mod.applyAll([{ resistnce: Mod.empty }]))
pipe(wide, EM.scale(2), Mod.applyAll([], { formulas: { resistnce: () => 1 } }))
`
const service = languageService(files, { [scratch]: source })
const after = (text) => source.indexOf(text) + text.length

test.each(files.map((file) => [basename(file), file]))(
  'types/%s compiles, with only the errors that it expects',
  (_, file) => {
    expect(errorsIn(service, file)).toEqual([])
  },
)

test.each([
  ["EM.get('", ['charisma', 'strength', 'wisdom']],
  ["skills, EM.set('", ['diplomacy', 'perception', 'stealth']],
])('editors complete key names after %s', (text, names) => {
  const completions = service.getCompletionsAtPosition(scratch, after(text), {})
  expect(completions?.entries.map(({ name }) => name).sort()).toEqual(names)
})

test.each(LATER_STEPS)('editors offer the keys late in a pipe: %s', (step) => {
  const position = source.indexOf(step) + step.indexOf('/* here */')
  const offered = service.getCompletionsAtPosition(scratch, position, {})?.entries.map(({ name }) => name)
  expect(offered?.filter((name) => /^[a-z]+$/.test(name))).toEqual(
    step.includes('water') ? ['fire'] : ['fire', 'water'],
  )
})

test('an error stays short in a wide schema', () => {
  const errors = errorsIn(service, scratch).filter(({ line }) => line?.includes('resistnce'))
  expect(errors).toHaveLength(4)
  for (const { message } of errors) {
    expect(message).toContain('resistnce')
    expect(message.length).toBeLessThan(500)
  }
})

test('hovers say Enumap', () => {
  const hover = service.getQuickInfoAtPosition(scratch, after('const chan'))
  expect(ts.displayPartsToString(hover?.displayParts)).toBe(
    'const changed: EM.Enumap<EM.ListSchema<readonly ["strength", "wisdom", "charisma"]>, string>',
  )
})

test('a misspelt key gets one short error that names it', () => {
  const errors = errorsIn(service, scratch).filter(({ line }) => line?.includes('wisom'))
  expect(errors).toHaveLength(5)
  for (const { message } of errors) {
    expect(message).toMatch(/^[^\n]*wisom[^\n]*$/)
    expect(message.length).toBeLessThan(260)
  }
})

test('so does one in a partial operand, beside the keys that would do', () => {
  const errors = errorsIn(service, scratch).filter(({ line }) => /atack|cost/.test(line ?? ''))
  expect(errors).toHaveLength(11)
  expect(errors[0].message).toBe(
    `Type 'number' is not assignable to type 'UnknownKey<"atack", "strength" | "wisdom" | "charisma">'.`,
  )
  for (const { message } of errors) {
    expect(message).toMatch(/UnknownKey<"(atack|mana)", "strength" \| "wisdom" \| "charisma">/)
    expect(message.length).toBeLessThanOrEqual(500)
  }
})
