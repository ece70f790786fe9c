- id: after-signalling-silence
  dimension: phase
  en: after the signalling was silent
  zh: 信号设备静默之后
  for: '@id:RADIO-VALUE-001.01 or @id:RADIO-GROUND-005'
  steps:
    - the radio confirms what its signalling sends
    - the signalling falls silent
    - the timeout + the allowance passes
  faults:
    RADIO-VALUE-001.01: [keeps-train-number-after-a-link-loss]
    RADIO-GROUND-005: [keeps-train-number-after-a-link-loss]

- id: second-link-loss
  dimension: phase
  en: at the second loss of the link
  zh: 第二次断开连接时
  for: '@id:RADIO-PANEL-002 or @id:RADIO-MANUAL-001'
  steps:
    - each radio confirms what its signalling sends
    - the bench sets "links from the signalling to the radios" to cut
    - the bench sets "links from the signalling to the radios" to restored
  faults:
    RADIO-PANEL-002: [no-link-warning-after-a-link-loss]
    RADIO-MANUAL-001: [no-manual-activation-after-a-link-loss]

# In a pair, the steps of the later situation come first, and the cab has to be chosen before anything is sent.
- id: at-cab-b
  dimension: cab
  en: at cab B
  zh: B 端车载台
  for: >-
    @id:RADIO-FRAME-001.09 or @id:RADIO-SEQ-002 or @id:RADIO-BAD-001.04 or @id:RADIO-BAD-001.02 or @id:RADIO-VALUE-001.01
    or @id:RADIO-VALUE-002.07 or @id:RADIO-STATE-001 or @id:RADIO-CALL-006
  steps:
    - the bench sets "cab in use" to B
  faults:
    RADIO-FRAME-001.09: [radio-link-zero-reserved-in-cab-b]
    RADIO-SEQ-002: [stops-at-wrap-in-cab-b]
    RADIO-BAD-001.02: [hangs-on-garbage-in-cab-b]
    RADIO-BAD-001.04: [skips-crc-in-cab-b]
    RADIO-VALUE-001.01: [keeps-train-number-in-cab-b]
    RADIO-VALUE-002.07: [refuses-rare-values-in-cab-b]
    RADIO-CALL-006: [calls-first-station-in-cab-b]

- id: cabs-exchanged
  dimension: cab
  en: with cabs A and B exchanged
  zh: A、B 两端互换
  for: >-
    @id:RADIO-PANEL-002 or @id:RADIO-PANEL-004 or @id:RADIO-MANUAL-001 or @id:RADIO-MANUAL-002 or @id:RADIO-CALL-002
    or @id:RADIO-CALL-007
  steps:
    - the bench sets "cab in use" to B
  swap: { '"cab B"': '"cab B"', cab A: cab B, cab B: cab A }
  faults:
    RADIO-PANEL-002: [no-link-warning-in-cab-b]
    RADIO-PANEL-004: [blank-train-number-in-cab-b]
    RADIO-MANUAL-001: [no-manual-activation-in-cab-b]
    RADIO-MANUAL-002: [manual-activation-sticks]
    RADIO-CALL-002: [half-duplex-calls-in-cab-b]
    RADIO-CALL-007: [plain-emergency-call-in-cab-b]

- id: radios-after-turnback
  dimension: cab
  en: after a change of ends
  zh: 折返换端之后
  for: '@id:RADIO-GROUND-003 or @id:RADIO-GROUND-004 or @id:RADIO-ORDER-002 or @id:RADIO-CALL-003 or @id:RADIO-CALL-004 or @id:RADIO-CALL-005 or @id:RADIO-CALL-007'
  after: each radio confirms what its signalling sends
  steps:
    - the profile declares "cab B" as present
    - the signalling changes ends, with a new train number
    - each radio confirms what its signalling sends
  faults:
    RADIO-GROUND-003: [keeps-reported-post-in-cab-b]
    RADIO-GROUND-004: [no-stop-report-in-cab-b]
    RADIO-ORDER-002: [no-signature-in-cab-b]
    RADIO-CALL-003: [one-end-hears-group]
    RADIO-CALL-004: [no-break-in]
    RADIO-CALL-005: [one-end-hears-group]
    RADIO-CALL-007: [plain-emergency-call-at-the-inactive-end]

- id: signalling-after-turnback
  dimension: cab
  en: after a change of ends
  zh: 折返换端之后
  for: '@id:VRADIO-VALUE-001 or @id:VRADIO-VALUE-002'
  after: the signalling shows "number of active cabs" as at least 1
  steps:
    - the profile declares "cab B" as present
    - the train stands at the turnback
    - the bench sets "leading end" to the other cab
    - the signalling shows "activation of the old end and of any other" as 0x00, 0x01
  faults:
    VRADIO-VALUE-001: [radio-link-keeps-train-number-in-cab-b]
    VRADIO-VALUE-002: [radio-link-frozen-time-in-cab-b]
