// Uses the character sheet in headless Chromium, or in the Firefox that FIREFOX names. One build serves every file.
import './cards.mjs'
import './workbench.mjs'
import './saves.mjs'
import './layout.mjs'
import './policy.mjs'
