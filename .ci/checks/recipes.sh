# The manual's recipes, each sample's tour and the ways of reaching a device, each in a network namespace of its own.
command -v ip >/dev/null || need_packages iproute2
if unshare --net true 2>/dev/null || unshare --net --map-root-user true 2>/dev/null; then
  node --require ts-node/register --test --test-reporter=spec test/recipes/recipes.check.ts
else
  skip 'no network namespace can be made here'
fi
