# The suite. In a checkout, after "npm ci":
#   docker build -f docker/suite.Dockerfile -t cbtc-conformance .
# The base image needs node on its PATH, and Java too if the Allure page is to be built inside.
ARG NODE_BASE_IMAGE=node:22-slim
FROM ${NODE_BASE_IMAGE}
COPY node_modules /opt/cbtc-conformance/node_modules
COPY package.json /opt/cbtc-conformance/
COPY features /opt/cbtc-conformance/features
COPY profiles /opt/cbtc-conformance/profiles
COPY dist /opt/cbtc-conformance/dist
WORKDIR /work
ENTRYPOINT ["node", "/opt/cbtc-conformance/dist/support/cli/main.js"]
CMD ["--help"]
