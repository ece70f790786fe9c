@role:ci
Feature: Platform doors
  Where two commands or states are given, they are those of the platform's first and second side.

  @id:CI-DOOR-001 @req:04011.2:7.3.2.1.doors @req:04011.2:7.3.2.2.2.table33.note-4.3 @req:04011.2:7.3.3.2.table39.doors @tour
  @fault:ignores-open-command @fault:ignores-close-command @fault:doors-always-closed
  Scenario: The doors open and close on command
    Given the bench's platform doors follow the CI
    And the train calls the CI from a platform with doors
    And a working link
    When the train sends the CI the door commands "open"
    Then the CI reports the doors as "open"
    When the train sends the CI the door commands "close"
    Then the CI reports the doors as "closed"

  @id:CI-DOOR-002 @req:04011.2:7.3.2.1.doors @fault:default-command-closes
  Scenario: The default command moves no door
    Given the bench's platform doors follow the CI
    And the train calls the CI from a platform with doors
    And a working link
    And the CI reports the doors as "closed"
    Then the CI goes on reporting the doors as "closed"
    Given the train sends the CI the door commands "open"
    And the CI reports the doors as "open"
    When the train sends the CI the door commands "default"
    Then the CI goes on reporting the doors as "open"

  @id:CI-DOOR-003 @req:04011.2:7.3.2.2.2.table33.note-4.2 @req:04011.2:7.3.2.1.two-sides @fault:<fault>
  Scenario Outline: The commands "<commands>" leave the two sides "<states>"
    Given the bench's platform doors follow the CI
    And the train calls the CI from a platform with doors on 2 sides
    And a working link
    And the CI reports the doors as "closed"
    When the train sends the CI the door commands "<commands>"
    Then the CI reports the doors as "<states>"
    And the CI goes on reporting the doors as "<states>"

    Examples:
      | case | commands      | states       | fault               |
      | 01   | open, default | open, closed | opens-both-sides    |
      | 02   | close, open   | closed, open | opens-both-sides    |
      | 03   | open, open    | open, open   | ignores-second-side |

  @id:CI-DOOR-004 @req:04011.2:7.3.2.2.2.table33.note-4.3 @req:04011.2:7.3.2.1.two-sides @fault:default-command-closes
  Scenario: A close command is for its own side only
    Given the bench's platform doors follow the CI
    And the train calls the CI from a platform with doors on 2 sides
    And a working link
    And the train sends the CI the door commands "open"
    And the CI reports the doors as "open"
    When the train sends the CI the door commands "default, close"
    Then the CI reports the doors as "open, closed"

  @id:CI-DOOR-005 @req:04011.2:7.3.3.2.table39.doors @req:04011.2:7.3.2.1.two-sides @fault:reports-one-side
  Scenario: Both sides of a platform are reported
    Given the train calls the CI from a platform with doors on 2 sides
    And a working link
    Then the CI reports the doors as "closed, closed"

  @id:CI-DOOR-006 @req:04011.2:7.3.3.2.table39.doors @needs:setPsd @fault:doors-always-closed @fault:interlock-release-as-open
  Scenario: The state is that of the door itself, and a released interlock counts as closed
    Given the train calls the CI from a platform with doors
    And a working link
    When the bench shows the CI the train's side 1 as notClosed
    Then the CI reports the doors as "open, closed"
    When the bench shows the CI the train's side 1 as interlockReleased
    Then the CI reports the doors as "closed"
