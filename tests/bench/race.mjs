// Times contenders against each other. Each has a process of its own, and they take turns in short slices, so a slow
// spell of the machine falls on all of them.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { join } from 'node:path'

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const start = async (file, setup) => {
  const env = { ...process.env, NODE_ENV: 'production' }
  const child = fork(join(import.meta.dirname, file), [JSON.stringify(setup)], { env })
  let waiting
  child.on('message', (message) => waiting.resolve(message))
  child.on('exit', () => waiting.reject(new Error(`${file} stopped: ${JSON.stringify(setup)}`)))
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }))
  return { works: await reply(), ask: (question) => (child.send(question), reply()), stop: () => child.kill() }
}

/** For each contender, its time in each turn. */
const takeTurns = async (contenders, work, { sliceMs = 20, warmUpTurns = 8, turns = 15 }) => {
  const times = contenders.map(() => [])
  for (let turn = -warmUpTurns; turn < turns; turn++) {
    for (let i = 0; i < contenders.length; i++) {
      // The order changes with each turn, so that no contender always follows the same one.
      const next = turn % 2 ? contenders.length - 1 - i : i
      const time = await contenders[next].ask({ work, milliseconds: sliceMs })
      if (turn >= 0) times[next].push(time)
    }
  }
  return times
}

const assertSameAnswers = async (contenders, setups, work) => {
  const answers = await Promise.all(contenders.map(({ ask }) => ask({ work })))
  setups.forEach((setup, i) => {
    const first = setups.findIndex(({ size }) => size === setup.size)
    assert.equal(answers[i], answers[first], `${setup.name} gives another answer for ${work}`)
  })
}

/**
 * Runs `file` once for each setup, and gives, for each work that `only` matches, each contender's time in each turn.
 * An engine does not optimise a program the same way twice, so each round starts new processes.
 */
export const race = async (file, setups, { only, rounds, ...pace }) => {
  const times = new Map()
  for (let round = 0; round < rounds; round++) {
    const contenders = await Promise.all(setups.map((setup) => start(file, setup)))
    try {
      const works = contenders[0].works.filter((name) => only.test(name))
      if (works.length === 0) break
      for (const work of works) {
        await assertSameAnswers(contenders, setups, work)
        const turns = await takeTurns(contenders, work, pace)
        times.set(
          work,
          turns.map((own, i) => [...(times.get(work)?.[i] ?? []), ...own]),
        )
      }
    } finally {
      for (const { stop } of contenders) stop()
    }
  }
  return times
}

/** How many times as fast `mine` is: the median over the turns, in each of which both met the same machine. */
export const timesAsFast = (mine, theirs) => median(theirs.map((time, turn) => time / mine[turn]))
