import { galDissector } from '../gal/decode'
import { VOBC_ATS } from './interface'

export const dissector = galDissector(VOBC_ATS)
