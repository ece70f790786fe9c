@role:ats
Feature: When the platform fields of the ATO command move on
  A, B, C… are the platforms of the train's trip. A letter under "dwell time" is the dwell at that platform, and under
  "run adjustment" the run that leads to it.

  @id:ATS-TRIP-001 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2 @req:04011.2:6.3.2.2.2.table19.note-b.4 @req:04011.2:6.3.2.2.2.table19.skip-platform @req:04011.2:6.3.6
  @interpretation:leaving-a-platform @fault:updates-on-entry @fault:updates-only-on-departure @fault:updates-only-at-stops
  @fault:departs-before-platform-end @fault:arrival-is-next-stop @fault:run-adjustment-of-next-stop
  @fault:skip-without-platform @fault:dwell-outlasts-stop
  Scenario: Table A.1, row by row
    Given the project uses the ATS function "skip"
    And a train of the timetable that "stops, skips two platforms and stops twice"
    Then the ATS commands, row by row:
      | row   | the train              | arrival platform | skip platform | next stop platform | skip command | dwell time | run adjustment |
      | 1     | enters A               | A                | —             | A                  | 0xAA         | —          | A              |
      | 1–2   | nears the mark of A    | A                | —             | A                  | 0xAA         | —          | A              |
      | 2     | stops on the mark of A | B                | B             | D                  | 0x55         | A          | A–B            |
      | 2–3   | dwells at A            | B                | B             | D                  | 0x55         | A          | A–B            |
      | 3     | starts from A          | B                | B             | D                  | 0x55         | —          | A–B            |
      | 3–4   | nears the end of A     | B                | B             | D                  | 0x55         | —          | A–B            |
      | 4     | leaves A               | B                | B             | D                  | 0x55         | —          | A–B            |
      | 4–5   | approaches B           | B                | B             | D                  | 0x55         | —          | A–B            |
      | 5     | enters B               | B                | B             | D                  | 0x55         | —          | A–B            |
      | 5–6   | nears the mark of B    | B                | B             | D                  | 0x55         | —          | A–B            |
      | 6     | passes the mark of B   | B                | B             | D                  | 0x55         | —          | A–B            |
      | 6–7   | nears the end of B     | B                | B             | D                  | 0x55         | —          | A–B            |
      | 7     | leaves B               | C                | C             | D                  | 0x55         | —          | B–C            |
      | 7–8   | approaches C           | C                | C             | D                  | 0x55         | —          | B–C            |
      | 8     | enters C               | C                | C             | D                  | 0x55         | —          | B–C            |
      | 8–9   | nears the mark of C    | C                | C             | D                  | 0x55         | —          | B–C            |
      | 9     | passes the mark of C   | C                | C             | D                  | 0x55         | —          | B–C            |
      | 9–10  | nears the end of C     | C                | C             | D                  | 0x55         | —          | B–C            |
      | 10    | leaves C               | D                | —             | D                  | 0xAA         | —          | C–D            |
      | 10–11 | approaches D           | D                | —             | D                  | 0xAA         | —          | C–D            |
      | 11    | enters D               | D                | —             | D                  | 0xAA         | —          | C–D            |
      | 11–12 | nears the mark of D    | D                | —             | D                  | 0xAA         | —          | C–D            |
      | 12    | stops on the mark of D | E                | —             | E                  | 0xAA         | D          | D–E            |

  @id:ATS-TRIP-002 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2 @interpretation:leaving-a-platform @fault:any-stop-counts @fault:updates-only-at-stops
  Scenario: After a stop off the mark they move on only when the train has left
    Given a train of the timetable that "stops at two platforms"
    When the played train stops short of the mark of platform A
    Then the ATS commands:
      | arrival platform | next stop platform | dwell time | run adjustment |
      | A                | A                  | default    | A              |
    When the played train nears the end of platform A
    Then the ATS commands A as the "arrival platform"
    When the played train leaves platform A
    Then the ATS commands:
      | arrival platform | next stop platform | dwell time | run adjustment |
      | B                | B                  | default    | A–B            |

  @id:ATS-TRIP-003 @req:04011.2:6.3.2.2.2.table19.note-b.2 @fault:dwell-counts-down @fault:dwell-outlasts-stop
  Scenario: The dwell time is the whole stop, for as long as the train stands on the mark
    Given a train of the timetable that "stops at a platform"
    When the played train nears the mark of platform A
    Then the ATS commands default as the "dwell time"
    When the played train stops on the mark of platform A
    Then the ATS commands A as the "dwell time"
    And the ATS repeats the dwell time instead of counting it down
    When the played train starts from platform A
    Then the ATS commands default as the "dwell time"

  @id:ATS-TRIP-004 @req:04011.2:6.3.2.2.2.table19.note-b.5 @fault:blind-beyond-boundary
  Scenario: The platform ahead is named although it is the next line's
    Given a train of the timetable that "stops on both sides of an ATS boundary"
    When the played train nears the mark of platform A
    Then the ATS commands A as the "arrival platform"
    When the played train stops on the mark of platform A
    Then the ATS commands:
      | arrival platform | next stop platform | run adjustment |
      | B                | B                  | A–B            |

  @id:ATS-TRIP-005 @req:04011.2:6.3.2.2.2.table19.skip-platform @req:04011.2:6.3.2.2.2.table19.note-b.4 @needs:setSkip @fault:keeps-cancelled-skip @fault:skip-without-platform
  Scenario: A skip is set and cancelled while the train is on its way
    Given the project uses the ATS function "skip"
    And a train of the timetable that "stops at two platforms"
    When the played train approaches platform A
    And the ATS is told to skip platform A
    Then the ATS commands:
      | skip command | skip platform | arrival platform | next stop platform |
      | yes          | A             | A                | B                  |
    When the ATS is told not to skip platform A after all
    Then the ATS commands:
      | skip command | skip platform | arrival platform | next stop platform |
      | no           | default       | A                | A                  |
