@role:zc
Feature: What limits an authority (8.4.1, 8.7.8)
  The ZC may shorten the authority or withdraw it. Either way it has to give it back once the way is clear.

  @id:ZC-ATP-LIMIT-001 @req:04018.1:8.4.1.b @needs:setRoute @fault:cancelled-route-still-used @fault:authority-never-grows
  Scenario: A route that is taken back
    Given a working link
    And the authority runs past the signal ahead
    When the route from that signal is taken back
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-LIMIT-002 @req:04018.1:8.4.1.b @needs:setSectionLock @fault:ignores-<state>-section
  Scenario Outline: A section of the route that is <state>
    Given a working link
    When a section within the authority is <state>
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

    Examples:
      | case | state    |
      | 01   | unlocked |
      | 02   | reversed |

  @id:ZC-ATP-LIMIT-003 @req:04018.1:8.4.1.b @needs:setPointDetection @fault:ignores-point-detection
  Scenario: A point without detection
    Given a working link
    When a point within the authority loses its detection
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-LIMIT-004 @req:04018.1:8.4.1.h @needs:setBlocking @tour @fault:ignores-blocking @fault:authority-never-grows
  Scenario: A blocked section
    Given a working link
    When a section within the authority is blocked
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-LIMIT-005 @req:04018.1:8.4.1.g @alone @fault:passes-buffer-stop
  Scenario: A buffer stop
    Given the train stands before a buffer stop
    And a working link
    Then the ZC keeps the train short of it
    And the authority lets the train move up

  @id:ZC-ATP-HOLD-001 @req:04018.1:8.7.8.departure @req:04018.1:8.4.1.b @needs:setDepartureHold @fault:hold-ignored
  Scenario: A held train has no authority to leave
    Given a hold closes the starting signal of the platform
    And the train stands at its place platform
    And a working link
    And the authority runs past the signal ahead
    When the train is held at the platform
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-HOLD-002 @req:04018.1:8.7.8.arrival @needs:setDepartureHold @fault:hold-stops-arrival
  Scenario: A hold does not keep a train out of the platform
    Given a hold closes the starting signal of the platform
    And a working link
    And the authority leads into the platform
    When the train is held at the platform
    Then the authority goes on leading into the platform, with no brake
