@role:ats
Feature: Returning to the depot

  @id:ATS-DEPOT-001 @req:04011.2:6.3.2.2.2.table19.note-e.2 @fault:depot-inverted
  Scenario Outline: A train that <plan> is told so on the transfer track
    Given the project uses the ATS function "depotIndication"
    And a train of the timetable that "<plan>"
    When the played train stops on a transfer track, heading "for" the depot
    Then the ATS commands <indication> as the "depot indication"

    Examples:
      | case | plan                                                   | indication |
      | 01   | returns to the depot                                   | yes        |
      | 02   | passes a transfer track without returning to the depot | no         |

  @id:ATS-DEPOT-002 @req:04011.2:6.3.2.2.2.table19.note-e.2 @fault:plans-unplanned-train
  Scenario: An unplanned train there is sent the default
    Given a working link
    When the played train stops on a transfer track, heading "for" the depot
    Then the ATS commands default as the "depot indication"

  @id:ATS-DEPOT-003 @req:04011.2:6.3.2.2.2.table19.note-e.1 @fault:depot-on-open-line @fault:depot-in-both-directions
  Scenario: Before the transfer track, and heading away from the depot, the indication is default
    Given a train of the timetable that "returns to the depot"
    Then the ATS commands default as the "depot indication"
    When the played train stops on a transfer track, heading "away from" the depot
    Then the ATS commands default as the "depot indication"
