# RSSP-I and RSSP-II against bytes from other people's stacks. The vectors are not part of this repository.
if [ -f "$vectors/rssp-1.json" ]; then
  RSSP_VECTORS="$vectors" node --require ts-node/register --test --test-reporter=spec test/safety/vectors.check.ts
else
  skip "there is no $vectors/rssp-1.json; VECTORS names their folder"
fi
