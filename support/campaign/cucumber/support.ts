import { defineBuiltIn } from './library'
import { acceptOwnCode } from './own-code'

/** What cucumber-js loads first. Whatever `--require` adds may then be TypeScript. */
defineBuiltIn()
acceptOwnCode()
