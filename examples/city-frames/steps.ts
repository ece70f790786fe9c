import { check, Then, When } from 'cbtc-conformance'

const LOAD_REPORT = 0x01
const FLOOD_GATE_FRAME_BYTES = 3

When('the train reports a load of {int} percent for {int} seconds', async (bench, percent: number, seconds: number) => {
  await bench.sendFrames('city', Uint8Array.of(LOAD_REPORT, percent))
  await bench.sleep(seconds * 1000)
})

Then('the ZC reports {int} closed flood gates', async (bench, gates: number) => {
  const frame = await bench.nextFrame('city')
  check(frame, { expected: 'a city frame', observed: 'none came' })
  const { content } = frame
  check(content.length === FLOOD_GATE_FRAME_BYTES && content[0] === gates, {
    expected: `${FLOOD_GATE_FRAME_BYTES} bytes that begin with ${gates}`,
    observed: `the bytes ${content.join(' ')}`,
    frame,
  })
})
