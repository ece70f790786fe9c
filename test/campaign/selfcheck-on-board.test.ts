import { selfCheckSamples } from '../helpers/selfcheck'

selfCheckSamples('on-board')
