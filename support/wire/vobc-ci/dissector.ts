import { galDissector } from '../gal/decode'
import { VOBC_CI } from './interface'

export const dissector = galDissector(VOBC_CI)
