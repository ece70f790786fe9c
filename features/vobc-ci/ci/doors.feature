@role:ci
Feature: Platform doors
  Two commands or states are those of the platform's first and second side, and one stands for all its sides. A
  command is open (0x55), close (0xAA) or default (0xFF). A state is open (0x55) or closed (0xAA), and may take the
  bench's door time to change.

  Rule: 04011.2 7.3.2.1 The VOBC works the platform doors through the CI, which answers with their state

    @id:CI-DOOR-001 @req:04011.2:7.3.2.1.doors @tour
    @fault:ignores-open-command @fault:ignores-close-command @fault:doors-always-closed
    Scenario: The platform doors open and close on the train's command
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with doors
      And a working link
      When the train sends a "control message" whose "door commands" is open
      Then the CI steadily sends a "status message" whose "door states" is open
      When the train sends a "control message" whose "door commands" is close
      Then under 04011.2:7.3.2.1.doors, 04011.2:7.3.2.2.2.table33.note-4.3:
      And the CI steadily sends a "status message" whose "door states" is closed

    @id:CI-DOOR-002 @req:04011.2:7.3.2.1.doors @fault:default-command-closes
    Scenario: The default command moves no door
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with doors
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      Then the CI goes on sending a "status message" whose "door states" is closed
      Given the train sends a "control message" whose "door commands" is open
      And the CI steadily sends a "status message" whose "door states" is open
      When the train sends a "control message" whose "door commands" is default
      Then the CI goes on sending a "status message" whose "door states" is open

  Rule: 04011.2 7.2.2 d), Table 33 Only 0x55 opens a door
    The CI may keep or drop a packet with an undefined command. The open code is there, as for a real open command.

    @id:CI-DOOR-007 @req:04011.2:7.2.2.d @req:04011.2:7.3.2.2.2.table33 @interpretation:undefined-codes @fault:undefined-command-opens
    Scenario Outline: The undefined command <value> for PSD <slot> opens nothing
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with <doors>
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      When the tester goes on with a "control message" whose "PSD <slot> command" is <value> and whose "open code" is the train's own
      Then the device either keeps the link or discards them
      And the device is still alive
      And the CI goes on sending a "status message" whose "door states" is closed
      Given the train sends a "control message" whose "door commands" is open
      And the CI steadily sends a "status message" whose "door states" is open

      Examples:
        | case | slot | value | doors            |
        | 01   | 1    | 0x54  | doors            |
        | 02   | 1    | 0x00  | doors            |
        | 03   | 2    | 0xAB  | doors on 2 sides |

  Rule: 04011.2 7.3.2.2.2 Table 33 note 4 An open or close command is for its own side of the platform, and no other

    @id:CI-DOOR-003 @req:04011.2:7.3.2.2.2.table33.note-4.2 @req:04011.2:7.3.2.1.two-sides @fault:<fault>
    Scenario Outline: The commands "<commands>" leave the two sides "<states>"
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with doors on 2 sides
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      When the train sends a "control message" whose "door commands" is <commands>
      Then the CI steadily sends a "status message" whose "door states" is <states>
      And the CI goes on sending a "status message" whose "door states" is <states>

      Examples:
        | case | commands      | states       | fault               |
        | 01   | open, default | open, closed | opens-both-sides    |
        | 02   | close, open   | closed, open | opens-both-sides    |
        | 03   | open, open    | open, open   | ignores-second-side |

    @id:CI-DOOR-004 @req:04011.2:7.3.2.2.2.table33.note-4.3 @req:04011.2:7.3.2.1.two-sides @fault:default-command-closes
    Scenario: A close command is for its own side only
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with doors on 2 sides
      And a working link
      And the train sends a "control message" whose "door commands" is open, open
      And the CI steadily sends a "status message" whose "door states" is open, open
      When the train sends a "control message" whose "door commands" is default, close
      Then the CI steadily sends a "status message" whose "door states" is open, closed

  Rule: 04011.2 7.3.3.2 Table 39 The status gives the state of each side's doors; a released interlock counts as closed

    @id:CI-DOOR-005 @req:04011.2:7.3.3.2.table39.doors @req:04011.2:7.3.2.1.two-sides @fault:reports-one-side
    Scenario: Both sides of a platform are reported
      Given the train stands at a platform with doors on 2 sides
      And a working link
      Then the CI steadily sends a "status message" whose "door states" is closed, closed
      And the CI goes on sending a "status message" whose "door states" is closed, closed for the allowance

    @id:CI-DOOR-006 @req:04011.2:7.3.3.2.table39.doors @needs:setPsd @fault:doors-always-closed @fault:interlock-release-as-open
    @fault:open-door-flickers
    Scenario: The reported state is that of the door itself, and a released interlock counts as closed
      Given the train stands at a platform with doors
      And a working link
      When the bench sets "platform doors of side 1" to notClosed
      Then the CI steadily sends a "status message" whose "door states" is open, closed
      And the CI goes on sending a "status message" whose "door states" is open, closed for the allowance
      When the bench sets "platform doors of side 1" to interlockReleased
      Then the CI steadily sends a "status message" whose "door states" is closed
