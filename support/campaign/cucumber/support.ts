import { defineBuiltIn } from './library'
import { acceptOwnCode } from '../../common/own-code'

/** What cucumber-js loads first. Whatever `--require` adds may then be TypeScript. */
defineBuiltIn()
acceptOwnCode()
