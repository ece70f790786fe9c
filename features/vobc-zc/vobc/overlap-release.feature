@role:vobc @needs:placeTrain
Feature: The VOBC allows an overlap to be released
  The four cases are those by which note e of Table 10 tells a closed signal from an open one.

  Background:
    Given the train stands at a signal with an overlap
    And the train is at CBTC level under the played ZC, and not braked

  Rule: 04011.2 5.4.3.1 Table 10, note e A train that stands short of the closed signal at the end of its route allows the release (0x55)

    @id:VZC-OVERLAP-001 @req:04011.2:5.4.3.1.table10.note-e.3 @fault:never-releases-overlap @fault:releases-overlap-without-signal
    Scenario Outline: A train at a signal allows overlap release when the authority ends <where>
      When the ZC sends a "train control message" whose "end" is <where>
      And the VOBC has taken the authority in
      Then the VOBC sends a "position report" whose "overlap release" is yes
      And under 04011.2:5.4.3.1.table10.signal:
      And the VOBC sends a "position report" with
        | overlap release | yes             |
        | signal ID       | the signal's id |

      Examples:
        | case | where                   |
        | 01   | in the signal's overlap |
        | 02   | short of the signal     |

    @id:VZC-OVERLAP-002 @req:04011.2:5.4.3.1.table10.note-e.3.open-signal @advisory @interpretation:release-at-open-signal @fault:releases-overlap-at-open-signal
    Scenario Outline: A train at a signal allows no overlap release when the authority ends <where>
      When the ZC sends a "train control message" whose "end" is <where>
      And the VOBC has taken the authority in
      Then the VOBC sends a "position report" whose "overlap release" is no
      And the VOBC goes on sending a "position report" whose "overlap release" is no for the watching time

      Examples:
        | case | where                                  |
        | 01   | beyond the signal, with an obstacle    |
        | 02   | beyond the signal, without an obstacle |

  Rule: 04011.2 5.4.3.1 Table 10, note e After allowing the release the train does not enter the overlap

    @id:VZC-OVERLAP-003 @req:04011.2:5.4.3.1.table10.note-e.1 @needs:driveTrain @fault:enters-released-overlap
    Scenario: The train does not enter an overlap whose release it has allowed
      Given the ZC sends a "train control message" whose "end" is in the signal's overlap
      And the VOBC sends a "position report" with
        | overlap release | yes             |
        | signal ID       | the signal's id |
      When the driver sets "speed" to 15 km/h
      And the train runs on until it stands or passes the signal
      Then the "overshoot" is at most 0 m

    @id:VZC-OVERLAP-004 @req:04011.2:5.4.3.1.table10.note-e.1 @needs:driveTrain @fault:runs-on-with-release-allowed
    Scenario: At an open signal the train does not enter the overlap while it allows its release
      Given the ZC sends a "train control message" whose "end" is beyond the signal, without an obstacle
      When the driver sets "speed" to 10 km/h
      And the train runs on until it stands or passes the signal
      Then the "entry into the overlap" is not with its release allowed
