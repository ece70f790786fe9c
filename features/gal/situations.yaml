- id: after-timeout
  dimension: phase
  en: on a new link after a timeout
  zh: 通信超时后重新建立的链路上
  for: >-
    (@interface:vobc-zc or @interface:vobc-ats or @interface:vobc-ci) and not @safety-layer
    and not (@fault:counts-delay-in-senders-cycles or @fault:compares-16-bits-of-sequence or @fault:locks-out-after-timeout or @fault:never-calls-again or @fault:ci-never-calls-again
    or @fault:waits-for-the-ats or @fault:remembers-sequence-numbers)
  after: a working link
  steps:
    - the link has timed out
    - a new link can be set up
  faults:
    '*-SEQ-001': [accepts-duplicates-on-later-links]
    '*-FRAME-011.01': [accepts-wrong-headers-on-later-links]
    '*-TIME-002': [times-out-late-on-later-links]
    '*-TIME-003': [accepts-stale-echo-on-later-links]

- id: behind-city-frame
  dimension: order
  en: behind a city frame
  zh: 位于城市自定义帧之后
  for: '@id:ZC-ILLEGAL-001.16 or @id:ZC-FRAME-012.08 or @id:VZC-FRAME-012.08 or @id:ATS-FRAME-012.08 or @id:VATS-FRAME-012.08 or @id:CI-FRAME-012.08 or @id:VCI-FRAME-012.08'
  after: a working link
  steps:
    - the bench sets "first message of the packets to be discarded" to a city frame
  faults:
    '*-FRAME-012.08': [unchecked-behind-city-frame]
    ZC-ILLEGAL-001.16: [unchecked-behind-city-frame]
