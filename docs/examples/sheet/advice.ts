// The library's messages are for people who make a game, and can add a fact to it. These are for a player.

const REWORDINGS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^at character \d+, in ".*?": /, ''],
  [/make a fact that is true.*/, 'type the effect twice, with "when A" and with "when B unless A"'],
  [/and for both, make a fact/, 'and for both, type the effect twice, with "unless A" and with "when A unless B"'],
  // The rest of each of these is advice that only the game's maker can follow.
  [/; (?:make that share|a term cannot read|for a range|see the recipe).*/, ''],
  [/it is a fact, and an/, 'an'],
  [/the terms, facts and formulas/, 'these stats'],
  [/goes only on a flat/, 'works only after a plain amount, such as +2'],
  [/to be a whole JSON string/, 'to have both of its quotes'],
  [/is not finite/, 'is too large'],
  [/\bterm(s?)\b/g, 'effect$1'],
]

export const forPlayers = (message: string): string =>
  REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message)
