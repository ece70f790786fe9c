@sample:ats-ats
Feature: ATS–ATS link supervision
  Link loss need not show on the wire, so its moment is read through bench control.

  @id:ATSATS-TIME-001 @req:04011.6:5.2.2.3.3.b.2.timeout @needs:readNeighbourAtsLink @fault:times-out-early
  @fault:times-out-late
  Scenario: The link is lost at the timeout
    Given the link between the two ATS works
    And the ATS counts the link to its neighbour as up
    When the neighbouring ATS falls silent
    Then the ATS counts the link to its neighbour as lost at the timeout

  @id:ATSATS-TIME-002 @req:04011.6:5.2.2.3.3.b.2.recovery @fault:never-recovers @fault:<fault>
  Scenario Outline: Network <network> alone restores the link
    Given the two ATS have networks A and B
    And the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS falls silent
    And the timeout of the ATS link passes
    And the neighbouring ATS speaks again on network <network> alone
    Then the ATS answers its neighbour's skip-stop commands
    And the ATS says so too, if the bench can ask it

    Examples:
      | case | network | fault     |
      | 01   | A       | deaf-on-a |
      | 02   | B       | deaf-on-b |

  @id:ATSATS-TIME-003 @req:04011.6:5.2.2.3.3.b.4 @needs:readAlarms @fault:no-alarm-for-link-loss
  @fault:alarms-about-others-only
  Scenario: Link loss raises an alarm
    Given the link between the two ATS works
    And the alarms of the ATS's start-up have passed
    When the neighbouring ATS falls silent
    And the timeout of the ATS link passes
    Then the ATS raises an alarm about its neighbour

  @id:ATSATS-TIME-004 @req:04011.6:5.2.2.3.3.b.3 @interpretation:ats-ats-timing @advisory @needs:readAlarms
  @needs:readNeighbourAtsLink @fault:accepts-late-frames
  Scenario: Frames that are later than the timeout count as loss
    Given the link between the two ATS works
    And the ATS counts the link to its neighbour as up
    And the alarms of the ATS's start-up have passed
    Then the ATS reports loss once the neighbour's frames are later than the timeout

  @id:ATSATS-TIME-005 @req:04011.6:5.2.2.3.3.b.2.timeout @interpretation:ats-ats-timing @advisory
  @needs:readNeighbourAtsLink @fault:ignores-heartbeats
  Scenario: Heartbeats alone keep the link up
    Given the link between the two ATS works
    And the ATS counts the link to its neighbour as up
    Then the ATS keeps the link up on its neighbour's heartbeats alone
