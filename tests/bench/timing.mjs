import { measure } from 'mitata'

/** The median time of a call, in nanoseconds. */
export const timeOf = async (call, milliseconds = 120) => {
  const warmUntil = performance.now() + milliseconds / 2
  do call()
  while (performance.now() < warmUntil)
  return (
    await measure(call, {
      min_cpu_time: milliseconds * 1e6,
      min_samples: 3,
      warmup_samples: 0,
      batch_threshold: 0,
      gc: false,
    })
  ).p50
}
