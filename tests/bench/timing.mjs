import { measure } from 'mitata'
import { createHash } from 'node:crypto'

const BUDGET_MS = 700
const WINDOW = { min_cpu_time: 100e6, min_samples: 3, warmup_samples: 0, batch_threshold: 0, gc: false }

/**
 * The median time of a call, in nanoseconds, in the quietest of several windows. Any one window can fall before the
 * call is optimised, or while the heap is touching new pages, and be ten times too slow.
 */
export const timeOf = async (call) => {
  const end = performance.now() + BUDGET_MS
  let best = Infinity
  call()
  do best = Math.min(best, (await measure(call, WINDOW)).p50)
  while (performance.now() < end)
  return best
}

/** Stands for a contender's results, so that a run can check that all agree. */
export const digest = (results, fields) => createHash('sha1').update(JSON.stringify(results, fields)).digest('hex')

/** Times the works that `only` matches, each `[calls in a sample, the call]`, and prints { work: { time, answer } }. */
export const printTimes = async (works, only, answerOf = (result) => result) => {
  const report = {}
  for (const [work, [calls, call]] of Object.entries(works)) {
    if (!new RegExp(only).test(work)) continue
    const results = new Array(calls).fill(null)
    const time = await timeOf(() => {
      for (let i = 0; i < calls; i++) results[i] = call(i)
    })
    // A peer that works in floating point may differ in the last bits.
    report[work] = {
      time: time / calls,
      answer: digest(results.map(answerOf), (_, u) => (typeof u === 'number' ? u.toFixed(4) : u)),
    }
  }
  console.log(JSON.stringify(report))
}
