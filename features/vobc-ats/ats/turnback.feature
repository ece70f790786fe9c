@role:ats
Feature: Turnback

  Rule: 04011.2 6.3.2.2.2 Table 19 note d A planned train in a platform is sent the turnback of its timetable, or no turnback (0x33)

    @id:ATS-TURN-001 @req:04011.2:6.3.2.2.2.table19.note-d.1 @interpretation:change-of-ends-command @fault:never-commands-turnback
    Scenario Outline: A train that <plan> is told so in the platform
      Given the profile declares "function turnbackCommand" as used
      And a train of the timetable that "<plan>"
      When the train enters platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is <command>
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is <command>

      Examples:
        | case | plan                           | 折返命令     | command |
        | 01   | turns back before the platform | 站前折返     | 0x55    |
        | 02   | turns back after the platform  | 有人站后折返 | 0xCC    |
        | 03   | turns back unattended          | 无人自动折返 | 0xAA    |

    @id:ATS-TURN-002 @req:04011.2:6.3.2.2.2.table19.note-d.1 @fault:default-for-no-turnback
    Scenario: A train that runs on is told not to turn back
      Given the profile declares "function turnbackCommand" as used
      And a train of the timetable that "soon stops at two platforms"
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is none

  Rule: 04011.2 6.3.2.2.2 Table 19 note d The turnback command is 0xFF for an unplanned train, on the open line, and where the project has none

    @id:ATS-TURN-003 @req:04011.2:6.3.2.2.2.table19.note-d.2 @fault:no-turnback-for-unplanned
    Scenario: An unplanned train in a platform is sent the default turnback command
      Given a working link
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is default

    @id:ATS-TURN-004 @req:04011.2:6.3.2.2.2.table19.note-d.3 @fault:turnback-command-on-open-line
    Scenario: Between platforms the turnback command is default
      Given a train of the timetable that "stops at a platform with open line on both sides"
      When the train approaches platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is default
      When the train noses out of platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is default

    @id:ATS-TURN-005 @req:04011.2:6.3.2.2.2.table19.note-d @req:04011.2:6.3.2.1.default.unused @variant:minimal @fault:uses-unused-functions
    Scenario: A project without planned turnback prompts leaves the command default
      Given the profile declares "function turnbackCommand" as unused
      And a train of the timetable that "stops at a platform"
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "turnback command" is default

  Rule: 04011.2 6.3.3.2 c) When the direction changes on a turnback track, the ATS sends the commands of the new direction

    @id:ATS-TURN-010 @req:04011.2:6.3.3.2.c @interpretation:change-of-ends-command @fault:misses-change-of-ends
    Scenario: On a shared connection the commands turn with the train
      Given the profile declares "turnback on shared connections" as used
      And a train of the timetable that "turns back on a turnback track"
      And the train runs to the turnback track
      When the driver presses "change of ends"
      Then the ATS steadily sends an "ATO command" whose "planned direction" is reported

    @id:ATS-TURN-014 @req:04011.2:6.3.3.2.c @interpretation:change-of-ends-command @fault:misses-change-of-ends
    Scenario: The commands turn with a train that turns back in a platform, or else unattended
      Given the profile declares "turnback on shared connections" as used
      And a train of the timetable that "turns back on a turnback track, in a platform or unattended"
      And the train runs to the turnback track
      When the driver presses "change of ends"
      Then the ATS steadily sends an "ATO command" whose "planned direction" is reported

  Rule: 04011.2 6.3.3.3 c) The ATS keeps the links of both ends, and sends both the same application data

    @id:ATS-TURN-011 @req:04011.2:6.3.3.3.c @fault:refuses-second-end @fault:ends-commanded-apart @fault:drops-both-ends
    Scenario: On separate connections both ends get the same commands
      Given the profile declares "turnback on separate connections" as used
      And a train of the timetable that "turns back with a VOBC at each end"
      And the train runs to the turnback track
      When the rear end sends a "train information" whose "AR state" is AR and whose "active end" is inactive
      And the answer time passes
      Then the ATS periodically sends to the rear end an "ATO command" for the timeout + the allowance
      And the ATS periodically sends to the train an "ATO command" for the timeout + the allowance
      And the "difference between the two ends' commands" is none
      When the bench sets "front end's link" to ended
      And the rear end sends a "train information" whose "AR state" is notAR and whose "active end" is active
      And the timeout passes
      Then the ATS periodically sends to the rear end an "ATO command" for the timeout + the allowance

    @id:ATS-TURN-012 @req:04011.2:6.3.3.3.c @needs:setHold @fault:ends-commanded-apart
    Scenario: In a platform both ends get the same hold and the same dwell time
      Given the profile declares "turnback on separate connections" as used
      And the profile declares "function hold" as used
      And a train of the timetable that "ends at a platform, with a VOBC at each end"
      And the train stops on the mark of platform A
      And the centre sets the hold at A
      And the rear end sends a "train information" whose "AR state" is AR and whose "active end" is inactive
      When 2 × the answer time passes
      Then the "difference between the two ends' commands" is none

    @id:ATS-TURN-013 @rule:timeout @needs:readAlarms @req:04011.2:6.1.3.3.b.7 @fault:times-out-after-11s
    Scenario: The link of one end times out while the other goes on
      Given the profile declares "turnback on separate connections" as used
      And a train of the timetable that "turns back with a VOBC at each end"
      And the train runs to the turnback track
      And the rear end sends a "train information" whose "AR state" is AR and whose "active end" is inactive
      And these always hold
        | a link is in use for as long as valid packets come within the timeout | 有效包未中断，链路就保持 |
        | a link ends once no valid packet has come for the timeout             | 超时未收到有效包即中断   |
        | the echo fields tell of the last packet received                      | 回传序列号反映最近收到的包 |
      And the alarms recorded so far are noted
      When the rear end falls silent
      Then the invariants hold for the timeout + the answer time + the allowance
      And under 04011.2:6.1.3.3.b.7:
      And the device records an alarm
