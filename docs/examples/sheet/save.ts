// Reads a save of any release. A field that its release always wrote must be there, so that damage is noticed.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { z } from 'zod'
import { Attribute } from '../game.js'
import { pathText, viaZod } from '../via-zod.js'
import { startingGear } from './gear.js'
import { linesFrom } from './old-workbench.js'
import { MAX_RAGE, modifiers, names, Stat, typesIn } from './stats.js'
import { newSheet, type Sheet } from './store.js'

// Zod would otherwise try `new Function`, which a strict Content-Security-Policy reports.
z.config({ jitless: true })

// The decoder alone would take null for no effect. No types are listed: saved gear keeps its own.
const Modifier = z
  .custom((u) => u !== null && u !== undefined, 'expected a modifier')
  .pipe(viaZod(Mod.decoder({ names })))

const Modifiers = viaZod(decoder(Stat, Modifier))
const WithoutHealth = viaZod(decoder(Attribute, Modifier)).transform((old) => modifiers(EM.toRecord(old)))

const gearWith = (effects: typeof Modifiers) =>
  z.array(z.strictObject({ name: z.string(), worn: z.boolean(), modifiers: effects }))

const First = z.strictObject({
  name: z.string(),
  level: z.int().positive(),
  attributes: viaZod(decoder(Attribute, z.number())),
  gear: gearWith(WithoutHealth),
})
const WithPotion = First.extend({ gear: gearWith(Modifiers), effects: Modifiers, potionTurns: z.int().nonnegative() })
const WithFields = WithPotion.extend({
  facts: z.strictObject({ bloodied: z.boolean(), rage: z.int().min(0).max(MAX_RAGE) }),
  workbench: viaZod(decoder(Stat, z.string())),
})
const WithLines = WithFields.extend({ workbench: z.string(), types: z.array(z.string()) })

const FromFields = WithFields.transform((old) => ({
  ...old,
  ...linesFrom(old.workbench, typesIn(old.gear.map((item) => item.modifiers))),
}))

const formatOf = (save: unknown) => {
  const fields = Object(save) as Record<string, unknown>
  const has = (field: string): boolean => field in fields
  if (has('types') || typeof fields.workbench === 'string') return WithLines
  return ['facts', 'workbench'].some(has) ? FromFields : ['effects', 'potionTurns'].some(has) ? WithPotion : First
}

/** No score is this large at level 1. A level adds at most 2. */
const MAX_SCORE = 1_000_000

const sheetIn = (text: string): Sheet => {
  const json: unknown = JSON.parse(text)
  const save = formatOf(json).parse(json)
  for (const [key, score] of EM.entries(save.attributes)) {
    if (Math.abs(score) > MAX_SCORE + 2 * save.level) throw new Error(`attributes.${key}: ${score} is out of range`)
  }
  const newGear = startingGear.filter(({ name }) => !save.gear.some((own) => own.name === name))
  return { ...newSheet, ...save, gear: [...save.gear, ...newGear] }
}

const explain = (error: unknown): string => {
  if (!(error instanceof z.ZodError)) return E.toError(error).message
  const [{ path, message }] = error.issues
  return path.length > 0 ? `${pathText(path)}: ${message}` : message
}

/** The saved sheet, with any gear that the game has gained since. Otherwise, why it cannot be opened. */
export const readSave = (text: string): E.Either<string, Sheet> => E.tryCatch(() => sheetIn(text), explain)
