- id: after-changeover
  dimension: phase
  en: after a changeover
  zh: 倒机之后
  for: >-
    @id:ATSATS-CONN-001 or @id:ATSATS-TRAIN-001 or @id:ATSATS-TRAIN-006 or @id:ATSATS-SKIP-001 or @id:ATSATS-SKIP-010
    or @id:ATSATS-CHECK-002 or @id:ATSATS-DUAL-003 or @id:ATSATS-TIME-001 or @id:ATSATS-FRAME-007
  after: a working link
  steps:
    - the bench sets "host in charge" to the other one
  faults:
    ATSATS-CONN-001: [connects-on-a-only-after-a-changeover]
    ATSATS-TRAIN-001: [sends-no-cyclic-data-after-a-changeover]
    ATSATS-SKIP-001.01: [sends-no-receipt-after-a-changeover]
    ATSATS-SKIP-010.01: [sends-no-command-after-a-changeover]
    ATSATS-CHECK-002: [accepts-another-protocol-version-at-the-standby-host]
    ATSATS-DUAL-003.02: [accepts-older-number-after-a-changeover]
    ATSATS-TIME-001: [times-out-late-after-a-changeover]

- id: after-silence
  dimension: phase
  en: after the link was lost and restored
  zh: 通信中断并恢复之后
  for: '@id:ATSATS-DISP-001 or @id:ATSATS-TIME-001 or @id:ATSATS-TIME-003'
  after: a working link
  steps:
    - the neighbouring ATS falls silent
    - the timeout + the allowance passes
    - the bench sets "protocol version with which the neighbour speaks again" to right
  faults:
    ATSATS-DISP-001: [sends-no-cyclic-data-after-a-timeout]
    ATSATS-TIME-001: [times-out-late-after-a-timeout]
    ATSATS-TIME-003: [no-alarm-for-link-loss-after-a-timeout]

- id: after-reconnecting
  dimension: phase
  en: on connections that were opened again
  zh: 重新建立的连接上
  for: '@id:ATSATS-DISP-001 or @id:ATSATS-CONN-006 or @id:ATSATS-CHECK-002 or @id:ATSATS-DUAL-003'
  after: a working link
  steps:
    - the bench sets "connections between the two ATS" to new ones
  faults:
    ATSATS-CONN-006: [reconnects-slowly-on-later-connections]
    ATSATS-CHECK-002: [accepts-another-protocol-version-on-later-connections]
    ATSATS-DUAL-003.01: [accepts-repeated-number-on-later-connections]

- id: network-b-alone
  dimension: network
  en: on network B alone
  zh: 仅 B 网连通时
  for: >-
    @id:ATSATS-STREAM-001 or @id:ATSATS-CHECK-001 or @id:ATSATS-CHECK-002 or @id:ATSATS-DUAL-003.01
    or @id:ATSATS-SKIP-010
  after: a working link
  steps:
    - the bench sets "only network" to B
  faults:
    ATSATS-STREAM-001.01: [expects-whole-frames-on-one-network]
