import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { z } from 'zod'
import { Attribute } from '../game.js'
import { viaZod } from '../via-zod.js'
import { startingGear } from './gear.js'
import { calm, MAX_RAGE, names, Stat } from './stats.js'
import type { Sheet } from './store.js'

const KEY = 'enumap-sheet'

// Zod would otherwise try `new Function`, which a strict Content-Security-Policy reports.
z.config({ jitless: true })

// No types are listed: saved gear keeps its own, whichever the game has now.
const Modifiers = viaZod(decoder(Stat, Mod.decoder({ names }), { fallback: Mod.empty }))

// The fallback and the defaults open a save that has fewer stats, fields or items.
const Save = z.strictObject({
  name: z.string(),
  level: z.int().positive(),
  attributes: viaZod(decoder(Attribute, z.number())),
  gear: z
    .array(z.strictObject({ name: z.string(), worn: z.boolean(), modifiers: Modifiers }))
    .transform((gear) => [...gear, ...startingGear.filter(({ name }) => !gear.some((own) => own.name === name))]),
  effects: Modifiers.prefault({}),
  potionTurns: z.int().nonnegative().default(0),
  facts: z.strictObject({ bloodied: z.boolean(), rage: z.int().min(0).max(MAX_RAGE) }).default(calm),
  workbench: viaZod(decoder(Stat, z.string(), { fallback: '' })).prefault({}),
})

const explain = (error: unknown): string => {
  if (!(error instanceof z.ZodError)) return E.toError(error).message
  const [{ path, message }] = error.issues
  return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message
}

/** The saved sheet, `undefined` if there is none, or why it cannot be opened. */
export const load = (): E.Either<string, Sheet | undefined> =>
  E.tryCatch(() => {
    const text = localStorage.getItem(KEY)
    return text === null ? undefined : Save.parse(JSON.parse(text))
  }, explain)

export const save = (sheet: Sheet): E.Either<string, void> =>
  E.tryCatch(() => {
    localStorage.setItem(KEY, JSON.stringify(sheet))
  }, explain)
