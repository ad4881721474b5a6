// The contender's side of a race. Its process stays alive, and runs a work for one slice of time whenever it is asked.
import { createHash } from 'node:crypto'

/** What race.mjs started this process with: `{ name, size, values, build, afterSpread }`. */
export const setup = JSON.parse(process.argv[2])

// A peer that works in floating point may differ in the last bits.
const rounded = (_, u) => (typeof u === 'number' ? u.toFixed(4) : u)

/** The mean time of one call during a slice, in nanoseconds. */
const timeSlice = (sample, calls, milliseconds) => {
  const start = performance.now()
  let samples = 0
  let elapsed
  do {
    sample()
    samples++
    elapsed = performance.now() - start
  } while (elapsed < milliseconds)
  return (elapsed * 1e6) / samples / calls
}

/** Each work is `[calls in a sample, the call]`. `answerOf` makes a result comparable with other contenders' results. */
export const serve = (works, answerOf = (result) => result) => {
  let results
  process.on('message', ({ work, milliseconds }) => {
    const [calls, call] = works[work]
    if (results?.length !== calls) results = new Array(calls).fill(null)
    const sample = () => {
      for (let i = 0; i < calls; i++) results[i] = call(i)
    }
    if (milliseconds) return process.send(timeSlice(sample, calls, milliseconds))
    sample()
    process.send(
      createHash('sha1')
        .update(JSON.stringify(results.map(answerOf), rounded))
        .digest('hex'),
    )
  })
  process.send(Object.keys(works))
}
