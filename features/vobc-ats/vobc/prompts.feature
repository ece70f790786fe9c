@role:vobc @needs:readDisplay @needs:placeTrain
Feature: What the driver is shown for the commands of the ATS

  Background:
    Given a working link

  @id:VATS-SHOW-001 @req:04011.2:6.3.2.2.2.table19.note-c.7 @needs:selectMode @fault:shows-no-hold @fault:hold-icon-stays
  Scenario: A hold is shown for as long as it is commanded
    Given the project uses the ATS function "hold"
    And the train that the played ATS supervises stands "on the mark" in its highest mode
    When the played ATS commands:
      | hold command | hold platform |
      | yes          | here          |
    Then the display of the supervised train shows "hold"
    When the played ATS commands:
      | hold command | hold platform |
      | no           | default       |
    Then the display of the supervised train does not show "hold"

  @id:VATS-SHOW-002 @req:04011.2:6.3.2.2.2.table19.note-c.8 @needs:selectMode @fault:departs-despite-hold
  Scenario: A train that is held gives no departure indication
    Given the project uses the ATS function "hold"
    And the train that the played ATS supervises stands "on the mark" in AM
    And the played ATS commands departNow as the "dwell time"
    And the display of the supervised train shows "departure"
    When the played ATS commands:
      | hold command | hold platform |
      | yes          | here          |
    Then the display of the supervised train does not show "departure"

  @id:VATS-SHOW-003 @req:04011.2:6.3.2.2.2.table19.note-f @needs:selectMode @fault:knows-only-own-side
  Scenario: A hold may name the platform across the track
    Given the project uses the ATS function "hold"
    And the train that the played ATS supervises stands "on the mark" in AM
    And the played ATS commands departNow as the "dwell time"
    And the display of the supervised train shows "departure"
    When the played ATS commands:
      | hold command | hold platform |
      | yes          | across        |
    Then the display of the supervised train does not show "departure"

  @id:VATS-SHOW-004 @req:04011.2:6.3.2.2.2.table19.note-b.2.vobc @needs:selectMode @fault:dwells-off-the-mark
  Scenario: A train that is off the mark does not act on a dwell time
    Given the train that the played ATS supervises stands "on the mark" in AM
    And the played ATS commands 600 as the "dwell time"
    And the display of the supervised train shows "dwell"
    When the train that the played ATS supervises stands "short of the mark" in AM
    Then the display of the supervised train does not show "dwell"

  @id:VATS-SHOW-005 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @needs:selectMode @fault:no-turnback-prompts
  Scenario: A turnback before the platform prompts for the change of ends there
    Given the project uses the ATS function "turnbackCommand"
    And the train that the played ATS supervises stands "on the mark" in its highest mode
    When the played ATS commands beforePlatform as the "turnback command"
    Then the display of the supervised train shows "changeEnds"

  @id:VATS-SHOW-006 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @needs:selectMode @fault:no-turnback-prompts @fault:turnback-prompts-by-map-only
  Scenario: An unattended turnback is offered when it is commanded, and no turnback prompts for nothing
    Given the project uses the ATS function "turnbackCommand"
    And the train that the played ATS supervises stands "on the mark" in its highest mode
    And the platform of the supervised train allows unattended turnback
    When the played ATS commands none as the "turnback command"
    Then the display of the supervised train does not show "unattendedTurnback"
    And the display of the supervised train does not show "changeEnds"
    When the played ATS commands unattended as the "turnback command"
    Then the display of the supervised train shows "unattendedTurnback"

  @id:VATS-SHOW-007 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @advisory @interpretation:change-of-ends-command @needs:selectMode
  @fault:no-turnback-prompts
  Scenario: A turnback after the platform prompts for the change of ends on the turnback track
    Given the project uses the ATS function "turnbackCommand"
    And the train that the played ATS supervises stands "on the mark" in its highest mode
    When the played ATS commands afterPlatform as the "turnback command"
    Then the display of the supervised train does not show "changeEnds"
    When the train that the played ATS supervises stands "on the turnback track" in its highest mode
    Then the display of the supervised train shows "changeEnds"

  @id:VATS-SHOW-008 @req:04011.2:6.3.2.2.2.table19.note-d.4 @needs:selectMode @fault:no-turnback-prompts
  Scenario: Without the ATS the map decides on the turnback prompt
    Given the train that the played ATS supervises stands "on the turnback track" in its highest mode
    And the played ATS commands none as the "turnback command"
    And the played ATS has got that command across
    And the link has timed out
    Then the display of the supervised train shows "changeEnds"

  @id:VATS-SHOW-009 @req:04011.2:6.3.2.2.2.table19.note-e.3 @fault:no-depot-prompt @fault:depot-prompt-by-map-only
  Scenario: On a transfer track the depot prompt follows the ATS
    Given the project uses the ATS function "depotIndication"
    And the train that the played ATS supervises stands "on a transfer track"
    When the played ATS commands no as the "depot indication"
    Then the display of the supervised train does not show "depot"
    When the played ATS commands yes as the "depot indication"
    Then the display of the supervised train shows "depot"

  @id:VATS-SHOW-010 @req:04011.2:6.3.2.2.2.table19.note-e.3 @req:04011.2:6.3.2.1.default @fault:no-depot-prompt
  Scenario: With the default indication, or without the ATS, it follows the map
    Given the train that the played ATS supervises stands "on a transfer track"
    Then the display of the supervised train shows "depot"
    When the played ATS commands no as the "depot indication"
    And the played ATS has got that command across
    And the link has timed out
    Then the display of the supervised train shows "depot"
