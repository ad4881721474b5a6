// Compiles the table's programs in a project that has the package installed, and compares the errors with what each case expects.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const MAX_MESSAGE = 500

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  skipLibCheck: true,
  noEmit: true,
}

/** The messages of each line, under `file:line`. */
const errorsIn = (output) => {
  const errors = new Map()
  for (const error of output.split(/\n(?=\S)/).filter((text) => text.trim())) {
    const [, file = 'the compiler', line, message = error] =
      /^(.+?)\((\d+),\d+\): error TS\d+: ([^]*)/.exec(error) ?? []
    errors.set(`${file}:${line}`, [...(errors.get(`${file}:${line}`) ?? []), message.trim()])
  }
  return errors
}

const problemWith = ({ isRight, culprit }, messages) => {
  if (isRight) return messages && `is refused: ${messages[0]}`
  if (!messages) return 'compiles'
  if (culprit === undefined) return undefined
  const long = messages.find(({ length }) => length >= MAX_MESSAGE)
  if (long) return `gets an error of ${long.length} characters: ${long}`
  return messages.join().includes(culprit) ? undefined : `gets an error that does not name the key: ${messages[0]}`
}

/** How many cases there are, and each that fails. */
export const checkCombinations = (folder, tsc, programs) => {
  const files = Object.keys(programs)
  mkdirSync(folder, { recursive: true })
  for (const file of files) writeFileSync(join(folder, file), programs[file].text)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 }
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], options)
  const errors = errorsIn(stdout + stderr)
  const problems = files.flatMap((file) =>
    programs[file].cases.flatMap((example, index) => {
      const place = `${file}:${programs[file].firstLine + index}`
      const problem = problemWith(example, errors.get(place))
      errors.delete(place)
      return problem ? `${place}: ${example.code} ${problem}` : []
    }),
  )
  const count = files.reduce((sum, file) => sum + programs[file].cases.length, 0)
  return { count, problems: [...[...errors].map((stray) => stray.join(': ')), ...problems] }
}
