import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { levelUp, rollHero, totalAttributes, type Character } from '../game.js'
import { readJson } from './json-file.js'
import { decodeParty } from './party.js'
import { sheet } from './print.js'

const USAGE = 'Usage: npm start -- [FILE] [--json]'

const loadParty = (file: string): E.Either<string, ReadonlyArray<Character>> =>
  pipe(
    // npm runs scripts in the package's folder, and passes the caller's in INIT_CWD.
    readJson(resolve(process.env.INIT_CWD ?? '.', file)),
    E.mapLeft((problem) => [problem]),
    E.flatMap(decodeParty),
    E.mapLeft((problems) => problems.map((problem) => `${file}: ${problem}`).join('\n')),
  )

const show = (party: ReadonlyArray<Character>, json = false): string => {
  if (!json) return party.map(sheet).join('\n\n') || 'The party has no characters.'
  return JSON.stringify(
    party.map((character) => ({ name: character.name, attributes: totalAttributes(character) })),
    null,
    2,
  )
}

const play = (json = false): string => {
  const rolled = rollHero()
  const hero = { ...rolled, attributes: levelUp(rolled.attributes) }
  if (json) return show([hero], json)
  return `Rolled   ${String(rolled.attributes)}\nLevel up ${String(hero.attributes)}\n\n${sheet(hero)}`
}

const outcome = pipe(
  E.tryCatch(
    () =>
      parseArgs({
        allowPositionals: true,
        options: { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
      }),
    (error) => `${E.toError(error).message}\n${USAGE}`,
  ),
  E.flatMap(({ values: { json, help }, positionals: files }) => {
    if (help) return E.right(USAGE)
    if (files.length > 1) return E.left(`Expected one party file, got ${files.length}.\n${USAGE}`)
    if (files.length === 0) return E.right(play(json))
    return pipe(
      loadParty(files[0]),
      E.map((party) => show(party, json)),
    )
  }),
)

if (E.isRight(outcome)) console.log(outcome.right)
else {
  console.error(outcome.left)
  process.exitCode = 1
}
