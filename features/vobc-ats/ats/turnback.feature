@role:ats
Feature: Turnback

  @id:ATS-TURN-001 @req:04011.2:6.3.2.2.2.table19.note-d.1 @interpretation:change-of-ends-command @fault:never-commands-turnback
  Scenario Outline: A train that <plan> is told so in the platform
    Given the project uses the ATS function "turnbackCommand"
    And a train of the timetable that "<plan>"
    When the played train enters platform A
    Then the ATS commands <command> as the "turnback command"
    When the played train stops on the mark of platform A
    Then the ATS commands <command> as the "turnback command"

    Examples:
      | case | plan                           | 折返命令     | command |
      | 01   | turns back before the platform | 站前折返     | 0x55    |
      | 02   | turns back after the platform  | 有人站后折返 | 0xCC    |
      | 03   | turns back unattended          | 无人自动折返 | 0xAA    |

  @id:ATS-TURN-002 @req:04011.2:6.3.2.2.2.table19.note-d.1 @fault:default-for-no-turnback
  Scenario: A train that runs on is told not to turn back
    Given the project uses the ATS function "turnbackCommand"
    And a train of the timetable that "stops at two platforms"
    When the played train stops on the mark of platform A
    Then the ATS commands none as the "turnback command"

  @id:ATS-TURN-003 @req:04011.2:6.3.2.2.2.table19.note-d.2 @fault:no-turnback-for-unplanned
  Scenario: An unplanned train in a platform is sent the default
    Given a working link
    When the played train stops on the mark of platform A
    Then the ATS commands default as the "turnback command"

  @id:ATS-TURN-004 @req:04011.2:6.3.2.2.2.table19.note-d.3 @fault:turnback-command-on-open-line
  Scenario: Between platforms the turnback command is default
    Given a train of the timetable that "stops at a platform with open line on both sides"
    When the played train approaches platform A
    Then the ATS commands default as the "turnback command"
    When the played train noses out of platform A
    Then the ATS commands default as the "turnback command"

  @id:ATS-TURN-005 @req:04011.2:6.3.2.2.2.table19.note-d @req:04011.2:6.3.2.1.default @variant:minimal @fault:uses-unused-functions
  Scenario: A project without planned turnback prompts leaves the command default
    Given the project does without the ATS function "turnbackCommand"
    And a train of the timetable that "stops at a platform"
    When the played train stops on the mark of platform A
    Then the ATS commands default as the "turnback command"

  @id:ATS-TURN-010 @req:04011.2:6.3.3.2.c @interpretation:change-of-ends-command @fault:misses-change-of-ends
  Scenario: On a shared connection the commands turn with the train
    Given the ATS link supports turnback on shared connections
    And a train of the timetable that "turns back on a turnback track"
    And the played train runs on to the turnback track
    When the played train changes ends on its one ATS connection
    Then the ATS commands reported as the "planned direction"

  @id:ATS-TURN-011 @req:04011.2:6.3.3.3.c @fault:refuses-second-end @fault:ends-commanded-apart @fault:drops-both-ends
  Scenario: On separate connections both ends get the same commands
    Given the ATS link supports turnback on separate connections
    And a train of the timetable that "turns back with a VOBC at each end"
    And the played train runs on to the turnback track
    When the rear end of the played train calls the ATS in the AR state
    Then the ATS sends both ends the same commands
    When the front end of the played train leaves the ATS, and the rear end takes over
    Then the ATS goes on commanding the new front end beyond the old one's timeout
