// Keeps the control that has the focus in its place, and in sight.
const { style } = document.documentElement

const focusedInput = (): HTMLInputElement | undefined =>
  document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined

/** Takes away the extra room at the end of the page, once that would not move the window. */
const trimPage = (): void => {
  if (scrollY === 0 || document.body.getBoundingClientRect().bottom >= innerHeight) style.minHeight = ''
}

/** A card above the control that has the focus may grow. This scrolls by as much, so that the control stays put. */
export const keepingPlace = (change: () => void): void => {
  const focused = focusedInput()
  const topOfFocus = (): number => focused?.getBoundingClientRect().top ?? 0
  const before = topOfFocus()
  change()
  const shift = topOfFocus() - before
  if (shift !== 0) {
    const top = scrollY + shift
    // At the end of the page, there may be no room to scroll.
    style.minHeight = `${top + innerHeight}px`
    scrollTo({ top })
  }
  trimPage()
}

/** Scrolls a field's message into the window, as far as the field itself stays in sight. */
export const showBelow = (field: HTMLElement, message: HTMLElement): void => {
  if (message.textContent === '') return
  const hidden = message.getBoundingClientRect().bottom - innerHeight
  const room = field.getBoundingClientRect().top - parseFloat(style.scrollPaddingTop)
  if (hidden > 0 && room > 0) scrollBy({ top: Math.ceil(Math.min(hidden, room)) })
}

/** `pinned` stays at the top of the window, and its height changes. It must not cover the focus. */
export const watchScrolling = (pinned: HTMLElement): void => {
  new ResizeObserver(() => {
    style.scrollPaddingTop = `${pinned.offsetHeight + 8}px`
    const focused = document.querySelector('main :focus, footer :focus')
    const isCovered = focused && focused.getBoundingClientRect().top < pinned.getBoundingClientRect().bottom
    if (isCovered) focused.scrollIntoView({ block: 'nearest' })
  }).observe(pinned)
  addEventListener('scroll', trimPage)
}
