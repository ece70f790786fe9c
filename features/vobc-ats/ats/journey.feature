@role:ats
Feature: When the platform fields of the ATO command move on
  A, B, C… are the platforms of the train's trip, and — is the default. A letter for the "dwell time" is the dwell at
  that platform, and for the "run adjustment" the run that leads to it.

  Rule: 04011.2 6.3.2.2.2 Table 19 note b The platform fields move on at a stop on the mark, or else once the train has left the platform

    @id:ATS-TRIP-001 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2 @req:04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment
    @interpretation:leaving-a-platform @fault:updates-on-entry @fault:updates-only-on-departure @fault:updates-only-at-stops
    @fault:departs-before-platform-end @fault:arrival-is-next-stop @fault:run-adjustment-of-next-stop
    @fault:skip-without-platform @fault:dwell-outlasts-stop
    Scenario: The ATO command follows Table A.1, row by row, over a trip with two skipped platforms
      Given the profile declares "function skip" as used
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

    @id:ATS-TRIP-002 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2 @req:04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment @interpretation:leaving-a-platform @fault:any-stop-counts @fault:updates-only-at-stops
    Scenario: After a stop off the mark the platform fields move on only when the train has left
      Given a train of the timetable that "soon stops at two platforms"
      When the train stops short of the mark of platform A
      Then the ATS steadily sends an "ATO command" with
        | arrival platform   | A       |
        | next stop platform | A       |
        | dwell time         | default |
        | run adjustment     | A       |
      When the train nears the end of platform A
      Then the ATS steadily sends an "ATO command" whose "arrival platform" is A
      When the train leaves platform A
      Then the ATS steadily sends an "ATO command" with
        | arrival platform   | B       |
        | next stop platform | B       |
        | dwell time         | default |
        | run adjustment     | A–B     |

    @id:ATS-TRIP-004 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment
    @fault:blind-beyond-boundary
    Scenario: The platform ahead is named although it is the next line's
      Given a train of the timetable that "stops on both sides of an ATS boundary"
      When the train nears the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "arrival platform" is A
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" with
        | arrival platform   | B   |
        | next stop platform | B   |
        | run adjustment     | A–B |

    @id:ATS-TRIP-006 @req:04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment @fault:updates-on-entry @fault:updates-only-on-departure
    Scenario: The run adjustment moves on at the stop, and not before
      The scenarios above judge it only where the timetable in the profile gives it. This one needs that.

      Given a train of the timetable that "stops at a platform between two runs with different adjustments"
      When the train nears the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "run adjustment" is A
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "run adjustment" is A–B

  Rule: 04011.2 6.3.2.2.2 Table 19 note b The dwell time is the whole stop, sent while the train stands on the mark, and 0xFFFF otherwise
    It is not counted down, though regulation may revise it once.

    @id:ATS-TRIP-003 @req:04011.2:6.3.2.2.2.table19.note-b.2 @req:04018.1:9.3.3.table7 @fault:dwell-counts-down @fault:dwell-outlasts-stop
    Scenario: The dwell time is the whole stop, for as long as the train stands on the mark
      Given a train of the timetable that "stops at a platform"
      When the train nears the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "dwell time" is default
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "dwell time" is A
      When the timeout passes
      Then the "number of different dwell times meanwhile" is 1 or 2
      When the train starts from platform A
      Then the ATS steadily sends an "ATO command" whose "dwell time" is default

  Rule: 04011.2 6.3.2.2.2 Table 19 note b A skipped platform is the skip and arrival platform; without one the arrival platform is the next stop

    @id:ATS-TRIP-005 @req:04011.2:6.3.2.2.2.table19.skip-platform @req:04011.2:6.3.2.2.2.table19.note-b.4 @needs:setSkip @fault:keeps-cancelled-skip @fault:skip-without-platform
    @fault:arrival-is-next-stop
    Scenario: A skip is set and cancelled while the train is on its way
      Given the profile declares "function skip" as used
      And a train of the timetable that "soon stops at two platforms"
      When the train approaches platform A
      And the dispatcher sets "skip of platform A" to set
      Then under 04011.2:6.3.2.2.2.table19.skip-platform:
      And the ATS steadily sends an "ATO command" whose "skip command" is yes and whose "skip platform" is A
      And under 04011.2:6.3.2.2.2.table19.note-b.4:
      And the ATS steadily sends an "ATO command" whose "arrival platform" is A and whose "next stop platform" is B
      When the dispatcher sets "skip of platform A" to cancelled
      Then under 04011.2:6.3.2.2.2.table19.skip-platform:
      And the ATS steadily sends an "ATO command" whose "skip command" is no and whose "skip platform" is default
      And under 04011.2:6.3.2.2.2.table19.note-b.4:
      And the ATS steadily sends an "ATO command" whose "arrival platform" is A and whose "next stop platform" is A

  Rule: 04011.2 6.3.2.2.2 Table 19 note c A hold should end a skip of the timetable too

    @id:ATS-TRIP-007 @req:04011.2:6.3.2.2.2.table19.note-c.3 @needs:setHold @needs:reset
    @advisory @interpretation:planned-skip-and-hold @fault:hold-spares-planned-skip
    Scenario: A station's hold ends a skip of the timetable
      Given the profile declares "function skip" as used
      And the profile declares "function hold" as used
      And a train of the timetable that "stops, skips two platforms and stops twice"
      And the train stops on the mark of platform A
      And the ATS steadily sends an "ATO command" whose "skip platform" is B
      When the station sets the hold at B
      Then under 04011.2:6.3.2.2.2.table19.note-c.3:
      And the ATS steadily sends an "ATO command" whose "skip command" is no and whose "next stop platform" is B
