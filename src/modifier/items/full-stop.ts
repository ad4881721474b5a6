// An effect may end in a full stop, as a sentence does. A name may end in one too, so the text is first read as it is.
import { isTextFault } from '../text/cursor.js'

const ONE_FULL_STOP = /[^.\s]\s*\.$/

/** Reads an effect with `read`, which throws a cursor's fault. */
export const allowingFullStop = <A>(effect: string, read: (effect: string) => A): A => {
  try {
    return read(effect)
  } catch (withStop) {
    if (!isTextFault(withStop) || !ONE_FULL_STOP.test(effect)) throw withStop
    try {
      return read(effect.slice(0, -1).trimEnd())
    } catch (withoutStop) {
      // An earlier fault with the stop means that a stat such as "Crit Dmg." was found, and its amount is wrong.
      throw isTextFault(withoutStop) && withStop.position < withoutStop.position ? withStop : withoutStop
    }
  }
}
