# Goes in .gitlab-ci.yml, with a nightly schedule. The repository has the suite among its npm dependencies, a
# baseline.yaml, and a zc.yaml whose device has  image: "{env.FIRMWARE_IMAGE}".
stages: [test, report]

default:
  image: node:22
  before_script:
    - npm ci

variables:
  FIRMWARE_IMAGE: registry.example.com/zc-firmware:nightly

.with-docker:
  stage: test
  services:
    - name: docker:27-dind
      alias: docker
  variables:
    DOCKER_HOST: tcp://docker:2375
    DOCKER_TLS_CERTDIR: ""

shard:
  extends: .with-docker
  parallel: 3
  script:
    # The merge gives the verdict; a shard is only red for bad usage.
    - >-
      npx cbtc-conformance run --profile zc.yaml --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --parallel 8
      --out "shards/$CI_NODE_INDEX" --no-allure-page || [ $? -ne 2 ]
  artifacts:
    paths: [shards]

explore:
  extends: .with-docker
  timeout: 6h
  script:
    - npx cbtc-conformance explore --profile zc.yaml --seed "$CI_PIPELINE_IID" --for 4h --no-allure-page
  artifacts:
    when: always
    paths: [exploration]
    reports:
      junit: exploration/junit.xml

merge:
  needs: [shard]
  stage: report
  script:
    - apt-get update -qq && apt-get install -y -qq default-jre-headless
    - npx cbtc-conformance merge shards/* --out reports --baseline baseline.yaml --history history.json
  cache:
    key: conformance-history
    paths: [history.json]
    when: always
  artifacts:
    when: always
    paths: [reports]
    reports:
      junit: reports/junit.xml
