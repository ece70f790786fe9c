import { defineBuiltIn, shareCucumbersLibrary } from './library'
import { acceptOwnCode } from '../../common/own-code'

/** What cucumber-js loads first. Whatever `--require` adds may then be TypeScript. */
shareCucumbersLibrary()
defineBuiltIn()
acceptOwnCode()
