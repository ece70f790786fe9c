import { setWorldConstructor } from '@cucumber/cucumber'
import { BenchWorld } from '../support/api/world'

setWorldConstructor(BenchWorld)
