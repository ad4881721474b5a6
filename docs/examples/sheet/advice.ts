// The library's messages are for people who make a game, and can add a fact to it. These are for a player.

const REWORDINGS: ReadonlyArray<readonly [RegExp, string]> = [
  [/make a fact that is true if either one holds/, 'type the effect twice, with "when A" and with "when B unless A"'],
  [/and for both, make a fact/, 'and for both, type the effect twice, with "unless A" and with "when A unless B"'],
  [/make that share a fact/, 'compare with a plain number'],
  [/it is a fact, and an item changes only stats/, 'an item can depend on it, but cannot change it'],
  [/; a term cannot read its own key's total.*/, '; an effect cannot depend on its own stat'],
  [/the terms, facts and formulas form a cycle/, 'these stats form a cycle'],
  [/until goes only on a flat/, '"until" works only after a plain amount, such as +2'],
  [/expected a name in quotes to be a whole JSON string/, 'remove the quotes'],
  [/; for a range, use two stats/, ', and no range'],
  [/is not finite/, 'is too large'],
  [/\bterm(s?)\b/g, 'effect$1'],
]

export const forPlayers = (message: string): string =>
  REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message)
