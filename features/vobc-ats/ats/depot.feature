@role:ats
Feature: Returning to the depot

  Rule: 04011.2 6.3.2.2.2 Table 19 note e On a transfer track, heading for the depot, a planned train is told whether it returns (0x55) or not (0xAA); an unplanned one gets 0xFF

    @id:ATS-DEPOT-001 @req:04011.2:6.3.2.2.2.table19.note-e.2 @fault:depot-inverted
    Scenario Outline: A train that <plan> is told so on the transfer track
      Given the profile declares "function depotIndication" as used
      And a train of the timetable that "<plan>"
      When the train runs to a transfer track, heading for the depot
      Then the ATS steadily sends an "ATO command" whose "depot indication" is <indication>

      Examples:
        | case | plan                                                   | indication |
        | 01   | returns to the depot                                   | yes        |
        | 02   | passes a transfer track without returning to the depot | no         |

    @id:ATS-DEPOT-002 @req:04011.2:6.3.2.2.2.table19.note-e.2 @fault:plans-unplanned-train
    Scenario: An unplanned train on the transfer track is sent the default depot indication
      Given a working link
      When the train runs to a transfer track, heading for the depot
      Then the ATS steadily sends an "ATO command" whose "depot indication" is default

  Rule: 04011.2 6.3.2.2.2 Table 19 note e The depot indication is 0xFF unless the train is on a transfer track, heading for the depot

    @id:ATS-DEPOT-003 @req:04011.2:6.3.2.2.2.table19.note-e.1 @fault:depot-on-open-line @fault:depot-in-both-directions
    Scenario: Before the transfer track, and heading away from the depot, the depot indication is default
      Given a train of the timetable that "returns to the depot"
      Then the ATS steadily sends an "ATO command" whose "depot indication" is default
      When the train runs to a transfer track, heading away from the depot
      Then the ATS steadily sends an "ATO command" whose "depot indication" is default
