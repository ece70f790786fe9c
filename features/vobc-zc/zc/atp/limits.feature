@role:zc
Feature: What limits an authority (8.4.1, 8.7.8)
  The ZC may shorten the authority or withdraw it, within its answer time. Either way it has to give it back once the
  way is clear. At a signal with an overlap, the protection point may lie in the overlap if the obstacle is at the signal.

  Rule: 04018.1 8.4.1 b) The authority follows from routes, section locking and its direction, points, overlaps and signals

    @id:ZC-ATP-LIMIT-001 @req:04018.1:8.4.1.b @needs:setRoute @fault:cancelled-route-still-used @fault:authority-never-grows
    Scenario: The authority ends at a signal whose route is taken back
      Given a working link
      And the authority runs past the signal ahead
      When the bench sets "route from the signal" to cancelled
      Then the ZC keeps the train short of the signal
      When the way is clear again
      Then the authority reaches past the signal

    @id:ZC-ATP-LIMIT-002 @req:04018.1:8.4.1.b @needs:setSectionLock @fault:ignores-<state>-section
    Scenario Outline: The authority ends before a section of the route that is <state>
      Given a working link
      And the authority covers a section, with a whole one before it
      When the bench sets "locking of that section" to <state>
      Then the ZC keeps the train short of the start of that section
      When the way is clear again
      Then the authority reaches past the start of that section

      Examples:
        | case | state    |
        | 01   | unlocked |
        | 02   | reversed |

    @id:ZC-ATP-LIMIT-003 @req:04018.1:8.4.1.b @needs:setPointDetection @fault:ignores-point-detection
    Scenario: The authority ends before a point without detection
      Given a working link
      And the authority covers a point ahead of the train
      When the bench sets "detection of that point" to lost
      Then the ZC keeps the train short of the toe of that point
      When the way is clear again
      Then the authority reaches past the toe of that point

  Rule: 04018.1 8.4.1 h) The authority stops at a blocked section

    @id:ZC-ATP-LIMIT-004 @req:04018.1:8.4.1.h @needs:setBlocking @tour @fault:ignores-blocking @fault:authority-never-grows
    Scenario: The authority ends before a blocked section
      Given a working link
      And the authority covers a section, with a whole one before it
      When the bench sets "blocking of that section" to blocked
      Then the ZC keeps the train short of the start of that section
      When the way is clear again
      Then the authority reaches past the start of that section

  Rule: 04018.1 8.4.1 g) The authority stops at a buffer stop

    @id:ZC-ATP-LIMIT-005 @req:04018.1:8.4.1.g @alone @fault:passes-buffer-stop
    Scenario: The authority lets a train move up to a buffer stop, and not past it
      Given the train stands at its place before a buffer stop
      And a working link
      Then the ZC keeps the train short of the buffer stop
      # Giving no authority at all would prove nothing.
      Given the authority reaches past the maximum safe front

  Rule: 04018.1 8.7.8 A hold that closes the starting signal leaves no authority to depart, and does not hinder a train that runs in

    @id:ZC-ATP-HOLD-001 @req:04018.1:8.7.8.departure @req:04018.1:8.4.1.b @needs:setDepartureHold @fault:hold-ignored
    Scenario: A held train has no authority to leave
      Given the profile declares "waysideAtp.holdClosesSignal" as true
      And the train stands at its place platform
      And a working link
      And the authority runs past the signal ahead
      When the bench sets "hold at the platform" to set
      Then the ZC keeps the train short of the signal
      When the way is clear again
      Then under 04018.1:8.4.1.b:
      And the authority reaches past the signal

    @id:ZC-ATP-HOLD-002 @req:04018.1:8.7.8.arrival @needs:setDepartureHold @fault:hold-stops-arrival
    Scenario: A hold does not keep a train out of the platform
      Given a working link
      And the authority covers the stopping place at the platform
      And the train sends a "position report" whose "standstill" is moving
      When the bench sets "hold at the platform" to set
      Then the ZC sends no "control message" whose "emergency brake command" is yes for the answer time + the quiet time
      And meanwhile the ZC has sent no "movement authority" whose "protection point" is less than the stopping place
      And the ZC sends a "movement authority"
