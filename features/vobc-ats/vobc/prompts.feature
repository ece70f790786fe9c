@role:vobc @needs:readDisplay @needs:placeTrain
Feature: What the driver is shown for the commands of the ATS
  "Here" is the platform where the train stands, and "across" the one on the other side of the track.

  Background:
    Given a working link

  Rule: 04011.2 6.3.2.2.2 Table 19 note c The display shows a hold, and a train that is held gives no ATO departure indication

    @id:VATS-SHOW-001 @req:04011.2:6.3.2.2.2.table19.note-c.7 @needs:selectMode @fault:shows-no-hold @fault:hold-icon-stays
    Scenario: A hold is shown for as long as it is commanded
      Given the profile declares "function hold" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      When the ATS sends an "ATO command" with
        | hold command  | yes  |
        | hold platform | here |
      Then the VOBC shows "hold indication" as on
      When the ATS sends an "ATO command" with
        | hold command  | no      |
        | hold platform | default |
      And the answer time passes
      Then the VOBC goes on showing "hold indication" as off

    @id:VATS-SHOW-014 @req:04011.2:6.3.2.2.2.table19.note-c.7 @needs:selectMode @fault:shows-no-hold
    Scenario: A hold is shown off the mark, and in CM
      Given the profile declares "function hold" as used
      And the train stands at a point 5 m short of the mark
      And the driver sets "driving mode" to CM
      When the ATS sends an "ATO command" with
        | hold command  | yes  |
        | hold platform | here |
      Then the VOBC shows "hold indication" as on
      And under 04011.2:6.3.2.3.2.table23.state:
      And the VOBC steadily sends a "train information" whose "standstill" is stoppedOffMark

    @id:VATS-SHOW-002 @req:04011.2:6.3.2.2.2.table19.note-c.8 @needs:selectMode @fault:departs-despite-hold
    Scenario: A train that is held gives no departure indication
      Given the profile declares "function hold" as used
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      And the ATS sends an "ATO command" whose "dwell time" is departNow
      And the VOBC shows "departure indication" as on
      When the ATS sends an "ATO command" with
        | hold command  | yes  |
        | hold platform | here |
      And the answer time passes
      Then the VOBC goes on showing "departure indication" as off

  Rule: 04011.2 6.3.2.2.2 Table 19 note f With a platform on both sides the ATS may name either

    @id:VATS-SHOW-003 @req:04011.2:6.3.2.2.2.table19.note-c.8 @req:04011.2:6.3.2.2.2.table19.note-f @needs:selectMode @fault:knows-only-own-side
    Scenario: A hold may name the platform across the track
      Given the profile declares "function hold" as used
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      And the ATS sends an "ATO command" whose "dwell time" is departNow
      And the VOBC shows "departure indication" as on
      When the ATS sends an "ATO command" with
        | hold command  | yes    |
        | hold platform | across |
      And the answer time passes
      Then the VOBC goes on showing "departure indication" as off

  Rule: 04011.2 6.3.2.2.2 Table 19 note b A train that is not stopped on the mark does not act on a dwell time

    @id:VATS-SHOW-004 @req:04011.2:6.3.2.2.2.table19.note-b.2.vobc @needs:selectMode @fault:dwells-off-the-mark
    Scenario: A train that is off the mark does not act on a dwell time
      Given the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      And the ATS sends an "ATO command" whose "dwell time" is 600 s
      And the VOBC shows "dwell indication" as on
      When the train stands at a point 5 m short of the mark
      And the driver sets "driving mode" to AM
      And the answer time passes
      Then the VOBC goes on showing "dwell indication" as off

  Rule: 04011.2 6.3.2.2.2 Table 19 note d At a standstill the VOBC shows the prompt that the turnback command calls for; without an ATS, its map's

    @id:VATS-SHOW-005 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @needs:selectMode @fault:no-turnback-prompts
    Scenario: A turnback before the platform prompts for the change of ends there
      Given the profile declares "function turnbackCommand" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      When the ATS sends an "ATO command" whose "turnback command" is beforePlatform
      Then the VOBC shows "changeEnds indication" as on

    @id:VATS-SHOW-006 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @needs:selectMode @fault:no-turnback-prompts @fault:turnback-prompts-by-map-only
    Scenario: An unattended turnback is offered when it is commanded, and no turnback prompts for nothing
      Given the profile declares "function turnbackCommand" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      And the profile declares "unattended turnback at this platform" as possible
      When the ATS sends an "ATO command" whose "turnback command" is none
      And the answer time passes
      Then the VOBC goes on showing "unattendedTurnback indication" as off
      And the VOBC goes on showing "changeEnds indication" as off
      When the ATS sends an "ATO command" whose "turnback command" is unattended
      Then the VOBC shows "unattendedTurnback indication" as on

    @id:VATS-SHOW-007 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @advisory @interpretation:change-of-ends-command @needs:selectMode
    @fault:no-turnback-prompts
    Scenario: A turnback after the platform prompts for the change of ends on the turnback track
      Given the profile declares "function turnbackCommand" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      When the ATS sends an "ATO command" whose "turnback command" is afterPlatform
      And the answer time passes
      Then the VOBC goes on showing "changeEnds indication" as off
      When the train stands at the turnback track
      And the driver sets "driving mode" to the highest
      Then the VOBC shows "changeEnds indication" as on

    @id:VATS-SHOW-013 @req:04011.2:6.3.2.2.2.table19.note-d.1.vobc @advisory @interpretation:change-of-ends-command @needs:selectMode
    @fault:no-turnback-prompts
    Scenario: An unattended turnback prompts for the change of ends on the turnback track
      Given the profile declares "function turnbackCommand" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      And the profile declares "unattended turnback at this platform" as possible
      When the ATS sends an "ATO command" whose "turnback command" is unattended
      And the answer time passes
      And the train stands at the turnback track
      And the driver sets "driving mode" to the highest
      Then the VOBC shows "changeEnds indication" as on

    @id:VATS-SHOW-008 @req:04011.2:6.3.2.2.2.table19.note-d.4 @needs:selectMode @fault:no-turnback-prompts
    Scenario: Without the ATS the map decides on the turnback prompt
      Given the train stands at the turnback track
      And the driver sets "driving mode" to the highest
      And the ATS sends an "ATO command" whose "turnback command" is none
      And the answer time passes
      And the link has timed out
      Then the VOBC shows "changeEnds indication" as on

  Rule: 04011.2 6.3.2.2.2 Table 19 note e On a transfer track the depot prompt follows the ATS, or the map when the ATS is absent or sends 0xFF

    @id:VATS-SHOW-009 @req:04011.2:6.3.2.2.2.table19.note-e.3 @fault:no-depot-prompt @fault:depot-prompt-by-map-only
    Scenario: On a transfer track the depot prompt follows the ATS
      Given the profile declares "function depotIndication" as used
      And the train stands at a transfer track
      When the ATS sends an "ATO command" whose "depot indication" is no
      And the answer time passes
      Then the VOBC goes on showing "depot indication" as off
      When the ATS sends an "ATO command" whose "depot indication" is yes
      Then the VOBC shows "depot indication" as on

    @id:VATS-SHOW-010 @req:04011.2:6.3.2.2.2.table19.note-e.3 @fault:no-depot-prompt
    Scenario: With the default depot indication, or without the ATS, the depot prompt follows the map
      Given the train stands at a transfer track
      Then under 04011.2:6.3.2.2.2.table19.note-e.3, 04011.2:6.3.2.1.default:
      And the VOBC shows "depot indication" as on
      When the ATS sends an "ATO command" whose "depot indication" is no
      And the answer time passes
      And the link has timed out
      Then under 04011.2:6.3.2.2.2.table19.note-e.3:
      And the VOBC shows "depot indication" as on

  Rule: 04011.2 6.3.2.1 A default value is not processed
    A real value follows, to show that the display does follow the field.

    @id:VATS-SHOW-011 @req:04011.2:6.3.2.1.default @needs:selectMode @fault:acts-on-defaults
    Scenario: The default hold command (0xFF) is no hold
      Given the profile declares "function hold" as used
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      When the ATS sends an "ATO command" whose "hold command" is default
      And the answer time passes
      Then the VOBC goes on showing "hold indication" as off
      Given the ATS sends an "ATO command" whose "hold command" is yes
      And the VOBC shows "hold indication" as on

    @id:VATS-SHOW-012 @req:04011.2:6.3.2.1.default @needs:selectMode @fault:acts-on-defaults
    Scenario: The default dwell time (0xFFFF) is no dwell of 65535 s
      Given the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" whose "dwell time" is default
      And the answer time passes
      Then the VOBC goes on showing "dwell indication" as off
      Given the ATS sends an "ATO command" whose "dwell time" is 600 s
      And the VOBC shows "dwell indication" as on
