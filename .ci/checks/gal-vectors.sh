# VOBC–CI packets from another implementation decode as their file states.
GAL_VECTORS="${VECTORS:-../shared/vectors}/gal.json" node --require ts-node/register --test test/ci/vectors.check.ts
