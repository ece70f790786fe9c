- id: after-deregistration
  dimension: phase
  en: after the train has deregistered and registered again
  zh: 列车注销并重新注册之后
  for: '@id:ZC-SEQ-001 or @id:ZC-FRAME-011.01 or @id:ZC-TIME-002 or @id:ZC-TIME-003'
  after: a working link
  steps:
    - the bench sets "train's registration" to renewed
  faults:
    ZC-SEQ-001: [accepts-duplicates-after-deregistration]
    ZC-FRAME-011.01: [accepts-wrong-headers-after-deregistration]
    ZC-TIME-002: [times-out-late-after-deregistration]
    ZC-TIME-003: [accepts-stale-echo-after-deregistration, allows-1s-more-delay]

- id: other-direction
  dimension: direction
  en: for a train in the other direction
  zh: 反方向运行的列车
  for: >-
    @id:ZC-ATP-LIMIT-002.02 or @id:ZC-ATP-LIMIT-003 or @id:ZC-ATP-LIMIT-004 or @id:ZC-ATP-SEP-004 or @id:ZC-MA-005
    or @id:ZC-MA-008 or @id:ZC-MA-011 or @id:ZC-TSR-002 or @id:ZC-PLATFORM-002.01 or @id:ZC-PLATFORM-003
  steps:
    - the train stands at its place for the other direction
  faults:
    ZC-ATP-LIMIT-002.02: [ignores-reversed-section-the-other-way]
    ZC-ATP-LIMIT-003: [ignores-point-detection-the-other-way]
    ZC-ATP-LIMIT-004: [ignores-blocking-the-other-way]
    ZC-ATP-SEP-004: [ignores-overhang-the-other-way]
    ZC-MA-005: [start-ahead-of-rear-the-other-way]
    ZC-MA-008: [protection-beyond-overlap-the-other-way]
    ZC-MA-011: [points-reversed-the-other-way]
    ZC-TSR-002: [restriction-ends-swapped-the-other-way]
    ZC-PLATFORM-002.01: [first-platform-only]
    ZC-PLATFORM-003: [first-platform-only, one-esb-for-all]
