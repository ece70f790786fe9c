# The probe command against known delay, loss and rate caps, over real loopback sockets.
node --require ts-node/register --test --test-reporter=spec test/cab-radio/probe-loopback.check.ts
