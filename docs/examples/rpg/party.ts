import * as EM from 'enumap'
import { decoder, type Options } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { z } from 'zod'
import { MAX_FAULTS, type Read } from '../files/faults.js'
import { Attribute, Resistance, Skill, TYPES, checkItems, breakdownsOf, type Character } from '../game.js'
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

/** As `z.object`, with the decoder's tolerance for how field names are typed, and its faults for the rest. */
const fields = <Shape extends z.ZodRawShape>(
  shape: Shape,
  options: Options<EM.ListSchema<ReadonlyArray<string>>, unknown> = {},
) =>
  viaZod(decoder(EM.schema(Object.keys(shape)), z.unknown(), options))
    .transform((found): unknown => found)
    .pipe(z.object(shape))

const scores = <S extends EM.Schema>(schema: S) => viaZod(decoder(schema, Score, { fallback: 0 }))

// In JSON the decimal mark is always a point.
const Bonus = Mod.decoder({ names: Attribute.names, types: TYPES, decimal: '.' })

const Member = fields(
  {
    name: Name,
    attributes: viaZod(decoder(Attribute, Score)),
    skills: scores(Skill),
    resistances: scores(Resistance),
    items: z.array(fields({ name: Name, bonuses: viaZod(decoder(Attribute, Bonus, { fallback: Mod.empty })) })),
  },
  { defaults: { skills: {}, resistances: {}, items: [] } },
)
const Named = fields({ name: Name }, { unknownKeys: 'ignore' })
const Party = fields({ characters: z.array(z.unknown()) })

const problems = ({ issues }: z.ZodError, ...where: Array<string>): ReadonlyArray<string> =>
  issues.slice(0, MAX_FAULTS).map(({ path, message }) => [...where, pathText(path), message].filter(Boolean).join(': '))

const decodeMember = (index: number, u: unknown): Read<Character> => {
  const member = Member.safeParse(u)
  const name = Named.safeParse(u).data?.name
  const who = `character ${index + 1}${name ? ` (${name})` : ''}`
  if (!member.success) return E.left(problems(member.error, who))
  const totals = tryTotals(() => breakdownsOf(member.data))
  if (E.isRight(totals)) return E.right(member.data)
  // `check` knows which item is at fault.
  const faults = checkItems(member.data).map(
    ({ path, message }) => `${who}: items[${String(path[0])}].bonuses.${String(path[1])}: ${message}`,
  )
  return E.left(faults.length > 0 ? faults : [`${who}: ${totals.left}`])
}

/** The characters of a parsed party file, or up to 100 faults. */
export const decodeParty = (json: unknown): Read<ReadonlyArray<Character>> => {
  const party = Party.safeParse(json)
  if (!party.success) return E.left(problems(party.error))
  const characters: Array<Character> = []
  const faults: Array<string> = []
  for (const [index, u] of party.data.characters.entries()) {
    const member = decodeMember(index, u)
    if (E.isRight(member)) characters.push(member.right)
    else if (faults.push(...member.left) >= MAX_FAULTS) break
  }
  return faults.length > 0 ? E.left(faults.slice(0, MAX_FAULTS)) : E.right(characters)
}
