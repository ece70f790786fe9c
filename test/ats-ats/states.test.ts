import { describe, it } from 'node:test'
import { expect } from 'chai'
import { reworded } from '../helpers/reworded'

const [DISPLAY, TRAINS] = ['display', 'trains'].map((name) => `features/ats-ats/${name}.feature`)

describe("the states in an ATS–ATS scenario's table", () => {
  it('are looked for in the bits and codes that it gives', async () => {
    expect(await reworded(DISPLAY, 'ATSATS-DISP-016', /(pressed +\| bit) 1/, '$1 2')).to.match(/^fail: .*"pressed" 1/)
    expect(await reworded(TRAINS, 'ATSATS-TRAIN-004', 'EUM 0x04', 'EUM 0x05')).to.match(/^fail: .*5 \(EUM\)/)
  })

  it('have to be known before anything runs', async () => {
    expect(await reworded(DISPLAY, 'ATSATS-DISP-016', 'pressed', 'presed')).to.match(/^refused: .*"pressed"/)
    expect(await reworded(TRAINS, 'ATSATS-TRAIN-004', 'EUM 0x04', 'FAM 0x04')).to.match(/^refused: .*"FAM"/)
  })
})
