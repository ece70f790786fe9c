# Devices in containers, on a real engine.
../shared/with-docker npm run --silent test:docker
