# RSSP-I and RSSP-II against bytes from other people's stacks. The vectors are not part of this repository.
RSSP_VECTORS="${VECTORS:-../shared/vectors}" node --require ts-node/register --test --test-reporter=spec test/safety/vectors.check.ts
