- id: second-end
  dimension: cab
  en: with the second end leading
  zh: 换端后由另一端控车
  for: >-
    @suite:VZC and (@fault:accepts-duplicates or @fault:no-brake-without-authority or @fault:ignores-protection-point)
  steps:
    - the bench sets "leading end" to the second
  faults:
    VZC-SEQ-001: [accepts-duplicates-at-second-end]
    VZC-BRAKE-001: [no-brake-without-authority-at-second-end]
    VZC-MA-001: [ignores-protection-point-at-second-end]

- id: second-change
  dimension: cab
  en: at the second change of ends
  zh: 第二次换端
  for: '@suite:VZC and (@fault:old-end-leaves-early or @fault:leaves-ar-early or @fault:downgrades-at-turnback)'
  swap:
    the train stands at the place turnback: the bench sets "leading end" to the second
  faults:
    VZC-TURN-002.01: [downgrades-at-turnback-the-second-time]
    VZC-TURN-005: [old-end-leaves-early-the-second-time]
    VZC-TURN-007.01: [downgrades-at-turnback-the-second-time]
    VZC-TURN-009.01: [leaves-ar-early-the-second-time]

- id: other-way
  dimension: approach
  en: in the other direction
  zh: 反方向运行
  for: >-
    @id:VZC-ATP-SPEED-004.02 or @id:VZC-ATP-SPEED-005.01 or @id:VZC-ATP-PLATFORM-001.02 or @id:VZC-ATP-DOOR-001
  steps:
    - the bench sets "heading" to the other way
  faults:
    VZC-ATP-SPEED-004.02: [ignores-temporary-limit-one-way]
    VZC-ATP-SPEED-005.01: [lifts-limit-at-front-one-way]
    VZC-ATP-PLATFORM-001.02: [ignores-esb-one-way]
    VZC-ATP-DOOR-001: [wrong-side-doors-one-way]

- id: middle-restriction
  dimension: approach
  en: as the second of three restrictions
  zh: 三个临时限速中的第二个
  for: '@sample:vobc-atp and @req:04018.1:8.3.2 and @req:04018.1:8.5.2.e'
  steps:
    - the bench sets "restriction under test" to the second of three
  faults:
    VZC-ATP-SPEED-004.02: [heeds-first-restriction-only, heeds-last-restriction-only]

- id: last-restriction
  dimension: approach
  en: as the last of ten restrictions, of which the first has the default speed
  zh: 十个临时限速中的最后一个，且第一个的限速值为默认值
  for: '@sample:vobc-atp and @req:04018.1:8.3.2 and @req:04018.1:8.5.2.e'
  steps:
    - the bench sets "restriction under test" to the last of ten
  faults:
    VZC-ATP-SPEED-004.02: [heeds-nine-restrictions, default-speed-ends-list]

- id: front-out
  dimension: place
  en: with only the last 15 m of the train in the platform
  zh: 仅车尾 15 m 仍在站台内
  for: '@sample:vobc-atp and (@req:04018.1:8.14.1.a or @req:04018.1:8.15.2.onboard)'
  swap:
    at 19 m behind the stopping mark: at the train's length - 15 m ahead of the stopping mark
    at the stopping mark: at the train's length - 15 m ahead of the stopping mark
  faults:
    VZC-ATP-PLATFORM-002.02: [ignores-platform-once-front-is-out]
    VZC-ATP-PLATFORM-003.01: [ignores-platform-once-front-is-out]
    VZC-ATP-PLATFORM-003.02: [ignores-platform-once-front-is-out]

- id: front-in
  dimension: place
  en: with only the first 15 m of the train in the platform
  zh: 仅车头 15 m 进入站台
  for: '@sample:vobc-atp and (@req:04018.1:8.14.1.a or @req:04018.1:8.15.2.onboard)'
  swap:
    at 19 m behind the stopping mark: at the train's length - 15 m behind the stopping mark
  faults:
    VZC-ATP-PLATFORM-003.02: [ignores-platform-half-entered]
