@role:zc @needs:readAlarms
Feature: Supervising the wayside's links (8.18.1)
  The ZC has the declared timeout of a wayside link to notice its loss. Commanding the emergency brake is then as good
  as ending the authority. That proves something only if the authority comes back with the link.

  Rule: 04018.1 8.18.1 a) Losing the link with a train raises an alarm and leads to a safe state

    @id:ZC-ATP-LINK-001 @req:04018.1:8.18.1.a.wayside @fault:raises-no-alarm @fault:times-out-late
    Scenario: A ZC that loses its link with a train gives it up and raises an alarm
      Given a working link
      And the alarms recorded so far are noted
      When the train falls silent
      Then under 04018.1:8.18.1.a.wayside, 04018.1:8.4.6.b:
      And after the timeout the ZC sends no "movement authority"
      And under 04018.1:8.18.1.a.wayside, 04018.1:8.16.1.wayside:
      And the ZC records an alarm
      And the device is still alive

    @id:ZC-ATP-LINK-004 @req:04018.1:8.18.1.a.wayside @fault:raises-no-alarm
    Scenario: A second loss raises an alarm too, also of a train that has no authority
      Given a working link
      And the link has timed out
      And a new link can be set up
      And the train sends a "position report" whose "active end" is inactive
      And the ZC sends a "special control message"
      And the alarms recorded so far are noted
      When the train falls silent
      Then the ZC records an alarm within the timeout + the allowance + the answer time

  Rule: 04018.1 8.18.1 b) Losing the link with the interlocking raises an alarm and leads to a safe state

    @id:ZC-ATP-LINK-002 @req:04018.1:8.18.1.b @needs:setWaysideLink @interpretation:safe-side-of-wayside
    @fault:ignores-interlocking-loss @fault:raises-no-alarm
    Scenario: A ZC without its interlocking raises an alarm and lets no train past the next signal
      Given a working link
      And the authority runs past the signal ahead
      And the alarms recorded so far are noted
      When the bench sets "link with the interlocking" to cut
      Then the ZC keeps the train short of the signal
      And the ZC records an alarm
      When the way is clear again
      Given the authority reaches past the signal
      And the alarms recorded so far are noted
      When the bench sets "link with the interlocking" to cut
      Then the ZC keeps the train short of the signal
      And the ZC records an alarm

  Rule: 04018.1 8.18.1 c) Losing the link with a neighbouring wayside unit raises an alarm and leads to a safe state

    @id:ZC-ATP-LINK-003 @req:04018.1:8.18.1.c @needs:setWaysideLink @interpretation:safe-side-of-wayside
    @fault:ignores-neighbour-loss @fault:raises-no-alarm
    Scenario: A ZC without its neighbour raises an alarm and lets no train past the boundary
      Given the train stands at its place nearBoundary
      And a working link
      And the authority covers the track beyond the ZC boundary
      And the alarms recorded so far are noted
      When the bench sets "link with the neighbour" to cut
      Then the ZC keeps the train short of the ZC boundary
      And the ZC records an alarm
      When the way is clear again
      Given the authority reaches past the ZC boundary
      And the alarms recorded so far are noted
      When the bench sets "link with the neighbour" to cut
      Then the ZC keeps the train short of the ZC boundary
      And the ZC records an alarm
