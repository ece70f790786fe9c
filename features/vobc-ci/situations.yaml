- id: after-deregistration
  dimension: phase
  en: on a new link after a deregistration
  zh: 注销后重新建立的链路上
  for: '@id:CI-SEQ-001 or @id:CI-TIME-003 or @id:CI-DOOR-001'
  after: a working link
  steps:
    - the old end deregisters from the CI
    - the link has timed out
    - a new link can be set up
  faults:
    CI-SEQ-001: [accepts-duplicates-on-later-links]
    CI-TIME-003: [accepts-stale-echo-on-later-links]

- id: second-side
  dimension: door side
  en: on the platform's second side
  zh: 站台的第二侧
  for: '@id:CI-DOOR-006 or @id:VCI-DOOR-003 or @id:VCI-DOOR-004 or @id:VCI-DOOR-008 or @id:VCI-DOOR-011.01'
  swap:
    platform with doors: platform with doors on 2 sides
    side 1: side 2
    open, default: default, open
    close, default: default, close
    open, closed: closed, open
  faults:
    CI-DOOR-006: [second-side-follows-first]
    VCI-DOOR-003: [ci-ignores-second-door-state]
    VCI-DOOR-011.01: [ci-undefined-second-door-state-is-closed]
