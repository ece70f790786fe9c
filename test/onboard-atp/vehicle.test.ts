import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { Vehicle } from '../../support/interfaces/vobc-zc/tester/vobc/atp/vehicle'

const METRO = {
  maxSpeedKmPerH: 80,
  accelerationCmPerS2: 100,
  serviceBrakeCmPerS2: 100,
  emergencyBrakeCmPerS2: 120,
  tractionCutDelayMs: 500,
  brakeBuildUpMs: 1000,
  antennaCm: 0,
}
const COAST = { effort: 0, towards: 1, emergencyBrake: false, tractionCut: false, serviceBrake: false } as const
const RUNAWAY = { ...COAST, effort: 1, emergencyBrake: true }

function moving(speedCmPerS, risePerMille = 0, data = METRO) {
  return Object.assign(new Vehicle(data, 0, () => risePerMille), { speedCmPerS })
}

function stoppingCm(vehicle, controls, stepMs = 20) {
  while (vehicle.speedCmPerS !== 0) vehicle.advance(stepMs, controls)
  return vehicle.frontCm
}

describe('the simulated vehicle', () => {
  it('stops from 72 km/h in the distance worked out by hand', () => {
    // 10.125 m under traction, 20.5 m coasting, and 20.5² / 2.4 = 175.104 m braking.
    expect(stoppingCm(moving(2000), RUNAWAY)).to.be.closeTo(20_572.9, 0.1)
  })

  it('stops in the closed-form distance for any vehicle, speed, gradient and step', () => {
    const between = (min, max) => fc.integer({ min, max })
    const cases = fc.record({
      speed: between(300, 3300),
      rise: between(-50, 50),
      stepMs: between(7, 900),
      accelerationCmPerS2: between(60, 150),
      emergencyBrakeCmPerS2: between(70, 150),
      tractionCutDelayMs: between(0, 1500),
      brakeBuildUpMs: between(0, 2500),
    })
    const agrees = ({ speed, rise, stepMs, ...data }) => {
      const gravity = -0.981 * rise
      const cutSpeed = speed + ((data.accelerationCmPerS2 + gravity) * data.tractionCutDelayMs) / 1000
      const brakeSpeed = cutSpeed + (gravity * data.brakeBuildUpMs) / 1000
      const expectedCm =
        ((speed + cutSpeed) * data.tractionCutDelayMs) / 2000 +
        ((cutSpeed + brakeSpeed) * data.brakeBuildUpMs) / 2000 +
        brakeSpeed ** 2 / (2 * (data.emergencyBrakeCmPerS2 - gravity))
      expect(stoppingCm(moving(speed, rise, { ...METRO, ...data }), RUNAWAY, stepMs)).to.be.closeTo(expectedCm, 0.01)
    }
    fc.assert(fc.property(cases, agrees), { seed: 4018, numRuns: 300 })
  })

  it('stops under the service brake in v² / 2b, whichever way it moves', () => {
    expect(stoppingCm(moving(1000), { ...COAST, effort: -1 })).to.be.closeTo(5000, 0.01)
    expect(stoppingCm(moving(-1000), { ...COAST, effort: -0.5 })).to.be.closeTo(-10_000, 0.01)
  })

  it('runs on when the emergency brake is released early', () => {
    const vehicle = moving(2000)
    vehicle.advance(2500, { ...COAST, emergencyBrake: true })
    vehicle.advance(5000, COAST)
    expect(vehicle.speedCmPerS).to.be.closeTo(1880, 0.01)
  })

  it('runs up a gradient, turns and rolls back', () => {
    const vehicle = moving(100, 30)
    vehicle.advance(10_000, COAST)
    expect(vehicle.frontCm).to.be.closeTo(1000 - (29.43 * 100) / 2, 0.01)
  })

  it('is held on a gradient while its traction is cut', () => {
    const vehicle = moving(0, 30)
    vehicle.advance(1000, { ...COAST, effort: -1, tractionCut: true })
    vehicle.advance(5000, { ...COAST, effort: 1, tractionCut: true })
    expect(vehicle.frontCm).to.equal(0)
  })
})
