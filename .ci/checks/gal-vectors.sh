# VOBC–CI packets from another implementation decode as their file states.
if [ -f "$vectors/gal.json" ]; then
  GAL_VECTORS="$vectors/gal.json" node --require ts-node/register --test test/ci/vectors.check.ts
else
  skip "there is no $vectors/gal.json; VECTORS names their folder"
fi
