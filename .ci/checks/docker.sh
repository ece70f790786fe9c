# Devices in containers, on a real engine.
if [ -x ../shared/with-docker ]; then
  ../shared/with-docker npm run --silent test:docker
elif docker info >/dev/null 2>&1; then
  npm run --silent test:docker
else
  skip 'there is no Docker engine'
fi
