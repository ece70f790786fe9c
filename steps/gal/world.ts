import { setWorldConstructor } from '@cucumber/cucumber'
import { BenchWorld } from '../../support/interfaces/gal/tester/bench-world'

setWorldConstructor(BenchWorld)
