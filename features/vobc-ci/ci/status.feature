@role:ci
Feature: The status message

  Rule: 04011.2 7.3.3.2 Table 39 The status message has 23 bytes, with legal values only

    @id:CI-STATUS-001 @req:04011.2:7.3.3.2.table39 @any-train @fault:illegal-aspect
    Scenario: The status message follows Table 39
      When a link is set up and runs for 5 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 7.3.3.2 Table 39 The status repeats the section, open code, door commands and signal that the CI received

    @id:CI-STATUS-002 @req:04011.2:7.3.3.2.table39.echo @fault:section-not-repeated @fault:section-frozen @fault:signal-frozen
    Scenario: The status repeats the section and the signal as the train moves on
      Given a working link
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
      When the train runs to a platform with doors further on
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

    @id:CI-STATUS-003 @req:04011.2:7.3.3.2.table39.echo @fault:open-code-not-repeated @fault:commands-not-repeated
    Scenario: The status repeats the door commands and the open code
      Given the train stands at a platform with doors
      And a working link
      When the train sends a "control message" whose "door commands" is open, default
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
      When the train sends a "control message" whose "door commands" is close
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
      When the train sends a "control message" whose "door commands" is default
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

  Rule: 04011.2 Table 33 note 1, Table 39 The named signal's aspect is permissive (0x55) or restrictive (0xAA); without one it is 0xFF

    @id:CI-SIGNAL-001 @req:04011.2:7.3.2.2.2.table33.note-1 @req:04011.2:7.3.3.2.table39.aspect
    @fault:aspect-always-default @fault:aspect-of-first-signal
    Scenario: The aspect is that of the signal which the train names
      Given a working link
      Then the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is that in the profile
      When the train runs to a platform with doors further on
      Then the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is that in the profile

    @id:CI-SIGNAL-002 @req:04011.2:7.3.3.2.table39.aspect @req:04011.2:7.3.2.2.2.table33.note-1 @needs:setRoute
    @fault:aspect-always-permissive @fault:aspect-always-restrictive
    Scenario: The aspect follows the route
      Given a working link
      When the bench sets "route from the signal ahead" to set
      Then the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is permissive
      When the bench sets "route from the signal ahead" to cancelled
      Then the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is restrictive

    @id:CI-SIGNAL-003 @req:04011.2:7.3.3.2.table39.aspect @any-train @fault:aspect-without-signal
    Scenario: Without a signal the aspect is default
      Given a working link
      When the train sends a "control message" whose "signal ID" is default
      Then the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is default

  Rule: 04011.2 7.3.2.2.2 Table 33 note 8 The CI may release an overlap once the train allows it (0x55)

    @id:CI-OVERLAP-001 @req:04011.2:7.3.2.2.2.table33.note-8 @needs:setOverlap @needs:readOverlap @fault:ignores-overlap-release
    Scenario: The overlap is released when the train allows it
      Given the profile declares "overlap release by trains" as used
      And the train stands at a platform with doors
      And a working link
      And the CI holds the signal ahead at stop, with its overlap locked
      When the train sends a "control message" whose "overlap release" is yes
      Then the CI shows "overlap" as released

    @id:CI-OVERLAP-002 @req:04011.2:7.3.2.2.2.table33.note-8 @needs:setOverlap @needs:readOverlap
    @advisory @interpretation:ci-overlap-release @fault:releases-overlap-unasked
    Scenario: The overlap stays locked while the train does not allow its release
      Given the train stands at a platform with doors
      And the CI holds the signal ahead at stop, with its overlap locked
      And a working link
      Then the CI goes on showing "overlap" as locked

  Rule: 04011.2 7.2.2 d), Table 33 note 8 A release is for the overlap that belongs to the train's section or signal, and no other

    @id:CI-OVERLAP-003 @req:04011.2:7.2.2.d @req:04011.2:7.3.2.2.2.table33.note-8 @needs:setOverlap @needs:readOverlap @alone
    @interpretation:ci-overlap-release @fault:releases-every-overlap
    Scenario: The other overlaps stay locked when one is released
      Given the profile declares "overlap release by trains" as used
      And the train stands at a platform with doors
      And a working link
      And the CI holds the signal ahead at stop, with its overlap locked
      And the bench sets "other overlaps" to locked
      And the train sends a "control message" whose "overlap release" is yes
      And the CI shows "overlap" as released
      When the answer time passes
      Then the "number of other overlaps released" is 0
