import { galDissector } from '../gal/decode'
import { VOBC_ZC } from './interface'

export const dissector = galDissector(VOBC_ZC)
