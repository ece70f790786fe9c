# The reference devices: test doubles, not safety products. In a checkout, after "npm ci":
#   docker build -f docker/device.Dockerfile -t cbtc-reference .
# Nothing is run or fetched during the build, so the base image needs only node on its PATH.
ARG NODE_BASE_IMAGE=node:22-slim
FROM ${NODE_BASE_IMAGE}
COPY node_modules /opt/cbtc-conformance/node_modules
COPY package.json /opt/cbtc-conformance/
COPY features /opt/cbtc-conformance/features
COPY profiles /opt/cbtc-conformance/profiles
COPY dist /opt/cbtc-conformance/dist
USER 65534
ENTRYPOINT ["node", "/opt/cbtc-conformance/dist/support/cli/main.js", "device"]
CMD ["--profile", "/opt/cbtc-conformance/profiles/zc.yaml", "--listen", "0.0.0.0:47001"]
