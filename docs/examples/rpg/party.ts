import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { z } from 'zod'
import { Attribute, Resistance, Skill, TYPES, checkItems, explainAttributes, type Character } from '../game.js'
import { tryTotals } from '../totals.js'
import { pathText, viaZod } from '../via-zod.js'

// `Number` alone would read "" as 0 and "0x10" as 16.
const Score = z.preprocess(
  (u) => (typeof u === 'string' && /^[+-]?\d+(\.\d+)?$/.test(u.trim()) ? Number(u) : u),
  z.number({
    error: ({ input }) => `expected a number, got ${typeof input === 'number' ? input : JSON.stringify(input)}`,
  }),
)

const Name = z
  .string('expected a name in quotes')
  .trim()
  .min(1, 'expected a name, got an empty one')
  .regex(/^\P{Cc}*$/u, 'expected a name with no line breaks or control characters')

/** As `z.object`, with the decoder's tolerance for how field names are typed, and its suggestions for the rest. */
const fields = <Shape extends z.ZodRawShape>(shape: Shape, unknownKeys: 'error' | 'ignore' = 'error') =>
  viaZod(decoder(EM.schema(Object.keys(shape)), z.unknown(), { unknownKeys, fallback: undefined }))
    .transform((found): unknown => found)
    .pipe(z.object(shape))

const scores = <S extends EM.Schema>(schema: S) => viaZod(decoder(schema, Score, { fallback: 0 }))

const memberSchema = (options: Mod.DecoderOptions) =>
  fields({
    name: Name,
    attributes: viaZod(decoder(Attribute, Score)),
    skills: scores(Skill).prefault({}),
    resistances: scores(Resistance).prefault({}),
    items: z
      .array(fields({ name: Name, bonuses: viaZod(decoder(Attribute, Mod.decoder(options), { fallback: Mod.empty })) }))
      .default([]),
  })
const Strict = memberSchema({ names: Attribute.names, types: TYPES, decimal: '.', unless: 'or' })
/** A file with other types, decimal commas or `unless a and b` opens with a warning. */
const Lenient = memberSchema({ names: Attribute.names })
const Named = fields({ name: Name }, 'ignore')
const Party = fields({ characters: z.array(z.unknown()) })

const problems = (error: z.ZodError, ...where: Array<string>): ReadonlyArray<string> =>
  error.issues.map(({ path, message }) => [...where, pathText(path), message].filter(Boolean).join(': '))

type Warn = (problem: string) => void

const decodeMember = (index: number, u: unknown, warn: Warn): E.Either<ReadonlyArray<string>, Character> => {
  const strict = Strict.safeParse(u)
  const member = strict.success ? strict : Lenient.safeParse(u)
  const name = Named.safeParse(u).data?.name
  const who = `character ${index + 1}${name ? ` (${name})` : ''}`
  if (!member.success) return E.left(problems(member.error, who))
  if (!strict.success) for (const problem of problems(strict.error, who)) warn(problem)
  const faults = checkItems(member.data).map(
    ({ path, message }) => `${who}: items[${String(path[0])}].bonuses.${String(path[1])}: ${message}`,
  )
  const totals = tryTotals(() => explainAttributes(member.data))
  if (E.isLeft(totals)) return E.left(faults.length > 0 ? faults : [`${who}: ${totals.left}`])
  // The totals work, so conditions keep any cycle from forming.
  for (const fault of faults) warn(fault)
  return E.right(member.data)
}

/** The characters of a parsed party file, or everything that is wrong with them. */
export const decodeParty = (json: unknown, warn: Warn): E.Either<ReadonlyArray<string>, ReadonlyArray<Character>> => {
  const party = Party.safeParse(json)
  if (!party.success) return E.left(problems(party.error))
  const { left, right } = RA.separate(party.data.characters.map((u, index) => decodeMember(index, u, warn)))
  return left.length > 0 ? E.left(left.flat()) : E.right(right)
}
