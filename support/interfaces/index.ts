import atsAts from './ats-ats'
import cabRadio from './cab-radio'
import gal from './gal'
import vobcAts from './vobc-ats'
import vobcCi from './vobc-ci'
import vobcZc from './vobc-zc'

/** Traffic is tried in this order, so a carrier comes before what a search could find inside it. */
export const builtIn = [gal, vobcZc, vobcAts, vobcCi, atsAts, cabRadio]
